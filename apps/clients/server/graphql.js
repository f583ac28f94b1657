import { json } from 'node:stream/consumers';
import { ApolloServer, HeaderMap } from '@apollo/server';
import { GraphQLError } from 'graphql';
import { saveUser, User } from './users.js';

const typeDefs = `
  type User { id: ID! }
  input UserInput { name: String!, email: String!, password: String! }
  type UserError { field: [String!], message: String! }
  type RegisterUserPayload { user: User, userErrors: [UserError!]! }
  type Query { me: User }
  type Mutation {
    createUser(name: String!, email: String!, password: String!): User
    registerUser(input: UserInput!): RegisterUserPayload
  }
`;

const Mutation = {
  // Refuses an argument with a top-level error, as Apollo Server's manual does.
  createUser(_, user) {
    const issue = User.safeParse(user).error?.issues[0];
    if (!issue) return saveUser(user);
    throw new GraphQLError(issue.message, { extensions: { code: 'BAD_USER_INPUT', argumentName: issue.path[0] } });
  },
  // Refuses it inside `data`, as Shopify's API does.
  registerUser(_, { input }) {
    const issues = User.safeParse(input).error?.issues ?? [];
    const userErrors = issues.map(({ path, message }) => ({ field: ['input', ...path], message }));
    return { user: issues.length ? null : saveUser(input), userErrors };
  },
};

const server = new ApolloServer({
  typeDefs,
  resolvers: { Mutation },
  includeStacktraceInErrorResponses: false,
  stopOnTerminationSignals: false,
});
await server.start();

export async function graphql(request, response) {
  const { method, headers } = request;
  const answer = await server.executeHTTPGraphQLRequest({
    httpGraphQLRequest: {
      method,
      headers: new HeaderMap(Object.entries(headers)),
      search: '',
      body: await json(request),
    },
    // A resolver that throws is answered with a 200. Only a failure before the resolvers gives a 500.
    context: async () => {
      if (headers['x-fault'] === 'context') throw new Error('Connection terminated unexpectedly');
      return {};
    },
  });
  response.writeHead(answer.status ?? 200, Object.fromEntries(answer.headers)).end(answer.body.string);
}

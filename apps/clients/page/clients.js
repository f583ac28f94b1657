// Each client has its defaults. None of them retries a POST unless it is told to.
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { createClient as createSupabaseClient } from '@supabase/supabase-js';
import { createTRPCClient, httpBatchLink, httpLink } from '@trpc/client';
import { createAuthClient } from 'better-auth/react';
import createOpenapiClient from 'openapi-fetch';
import { cacheExchange, fetchExchange, Client as UrqlClient } from 'urql';

export const openapi = createOpenapiClient({ baseUrl: '/api' });

export const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  endpoints: (build) => ({
    createUser: build.mutation({ query: (body) => ({ url: '/users', method: 'POST', body }) }),
  }),
});
export const store = configureStore({
  reducer: { [api.reducerPath]: api.reducer },
  middleware: (defaults) => defaults().concat(api.middleware),
});

export const trpc = createTRPCClient({ links: [httpLink({ url: '/api/trpc' })] });
export const trpcBatch = createTRPCClient({ links: [httpBatchLink({ url: '/api/trpc' })] });

export const trpcStandard = createTRPCClient({ links: [httpLink({ url: '/api/standard/trpc' })] });

export const apollo = new ApolloClient({ link: new HttpLink({ uri: '/api/graphql' }), cache: new InMemoryCache() });
export const urql = new UrqlClient({ url: '/api/graphql', exchanges: [cacheExchange, fetchExchange] });
export const CREATE_USER = gql`
  mutation CreateUser($name: String!, $email: String!, $password: String!) {
    createUser(name: $name, email: $email, password: $password) { id }
  }
`;
export const REGISTER_USER = gql`
  mutation RegisterUser($input: UserInput!) {
    registerUser(input: $input) { user { id } userErrors { field message } }
  }
`;

export const supabase = createSupabaseClient(`${location.origin}/api/supabase`, 'anon-key');

export const authClient = createAuthClient();

import { useMutation as useApolloMutation } from '@apollo/client/react';
import axios from 'axios';
import { sendTo } from 'formglot/react';
import { ofetch } from 'ofetch';
import { useMutation as useUrqlMutation } from 'urql';
import { createUserAction } from './action.js';
import {
  api,
  authClient,
  CREATE_USER,
  openapi,
  REGISTER_USER,
  supabase,
  trpc,
  trpcBatch,
  trpcStandard,
} from './clients.js';

/** The `onSubmit` that a user of each client would write. None of them may map or catch an error. */
export function useSubmits() {
  const [createUser] = api.useCreateUserMutation();
  const [mutate] = useApolloMutation(CREATE_USER);
  const [register] = useApolloMutation(REGISTER_USER);
  const [, executeMutation] = useUrqlMutation(CREATE_USER);
  return {
    'axios 0.27': (value) => axios.post('/api/users', value),
    ofetch: (value) => ofetch('/api/users', { method: 'POST', body: value }),
    'openapi-fetch': (value) => openapi.POST('/users', { body: value }),
    'RTK Query': (value) => createUser(value),
    'RTK Query, unwrap': (value) => createUser(value).unwrap(),
    'tRPC, httpLink': (value) => trpc.createUser.mutate(value),
    'tRPC, httpBatchLink': (value) => trpcBatch.createUser.mutate(value),
    'tRPC, toStandardSchema': (value) => trpcStandard.createUser.mutate(value),
    'Hono, toStandardSchema': sendTo('/api/standard/hono'),
    Apollo: (value) => mutate({ variables: value }),
    'Apollo, errorPolicy all': (value) => mutate({ variables: value, errorPolicy: 'all' }),
    'Apollo, userErrors': (value) => register({ variables: { input: value } }),
    urql: (value) => executeMutation(value),
    'Supabase, insert': (value) => supabase.from('profiles').insert(value),
    'Supabase, throwOnError': (value) => supabase.from('profiles').insert(value).throwOnError(),
    'Supabase, signUp': (value) => supabase.auth.signUp(value),
    'Better Auth': (value) => authClient.signUp.email(value),
    'next-safe-action': (value) => createUserAction(value),
  };
}

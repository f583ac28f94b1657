import { ApolloProvider } from '@apollo/client/react';
import { ErrorSummary, Field, Form, useValidatedForm } from 'formglot/react';
import * as f from 'formglot/schema';
import { createRoot } from 'react-dom/client';
import { Provider as ReduxProvider } from 'react-redux';
import { Provider as UrqlProvider } from 'urql';
import * as v from 'valibot';
import { apollo, store, urql } from './clients.js';
import { useSubmits } from './use-submits.js';

// It is laxer than the servers, so that they have something to refuse.
const SignUp = v.object({ name: f.text(), email: f.email(), password: f.text() });
const client = new URLSearchParams(location.search).get('client');

// The test reads which callbacks ran.
window.calls = [];

function SignUpForm() {
  const form = useValidatedForm({
    schema: SignUp,
    locale: 'en',
    onSubmit: useSubmits()[client],
    onSuccess: () => window.calls.push('onSuccess'),
    onError: (error) => window.calls.push(`onError: ${error}`),
  });
  return (
    <Form form={form}>
      <ErrorSummary form={form} />
      <Field form={form} name="name" label="Name" />
      <Field form={form} name="email" label="Email" />
      <Field form={form} name="password" label="Password" type="password" />
      <button type="submit">Sign up</button>
    </Form>
  );
}

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <ReduxProvider store={store}>
    <ApolloProvider client={apollo}>
      <UrqlProvider value={urql}>
        <SignUpForm />
      </UrqlProvider>
    </ApolloProvider>
  </ReduxProvider>,
);

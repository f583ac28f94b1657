// "Sent" means saved. The shapes of clients' results are tested in packages/http, and with real clients in apps/clients.
import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Field, sendTo } from './index.ts';
import { expectErrors, input, messageAt, mountForm, submit } from './testing/mount.tsx';

const schema = v.object({ name: f.text(), word: f.optional(f.text()) });

function mount(onSubmit, { word = undefined, ...options } = {}) {
  const [onSuccess, warn] = [vi.fn(), vi.spyOn(console, 'warn').mockImplementation(() => {})];
  onTestFinished(() => warn.mockRestore());
  const notify = { show: vi.fn(), dismiss() {} };
  const mounted = mountForm(
    { schema, defaultValues: { name: 'Mira', word }, onSubmit, onSuccess, notify, ...options },
    (form) => [
      <Field key="name" form={form} name="name" />,
      <Field key="word" form={form} name="word" type="password" />,
    ],
  );
  /** Submits, and waits for the toast with this code. */
  const ends = async (code) => {
    await submit();
    await expect.poll(() => notify.show.mock.lastCall?.[0].code).toBe(code);
    expect(onSuccess).toHaveBeenCalledTimes(code === 'ui_success' ? 1 : 0);
  };
  return { ...mounted, onSuccess, warn, ends };
}

const atSignIn = () =>
  Object.defineProperties(new Response(''), { redirected: { value: true }, url: { value: 'https://a.example/login' } });

test('a failure that is returned is shown, and is no exception', async () => {
  const { ends, onError } = mount(() => ({ data: null, error: { status: 422, data: { name: ['is reserved'] } } }));
  await ends('not_allowed');
  await expectErrors({ name: 'not_allowed' });
  expect(onError).not.toHaveBeenCalled();
});

test('an exception that a wrapper has caught and returned reaches onError', async () => {
  const error = new RangeError('A bug');
  const { ends, onError } = mount(() => ({ data: null, error }));
  await ends('unexpected_error');
  expect(onError.mock.calls).toEqual([[error]]);
});

test('the sign-in page ends a submit as unauthorized', () => mount(atSignIn).ends('unauthorized'));

test('the sign-in page ends a sign-up as a success, with a warning', async () => {
  const { ends, warn } = mount(atSignIn, { word: 'quill-lane' });
  await ends('ui_success');
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/sign-in page.*isSuccess/)]]);
});

test('isSuccess makes a failure of a success, whose words are still read', async () => {
  const isSuccess = ({ state }) => state === 'kept';
  await mount(() => ({ state: 'dropped', name: ['is reserved'] }), { isSuccess }).ends('not_allowed');
});

function answerWith(response) {
  vi.stubGlobal('fetch', async () => response);
  onTestFinished(() => void vi.unstubAllGlobals());
}

test("isSuccess makes a success of sendTo's refusal, with no warning, and the code after it runs", async () => {
  answerWith(atSignIn());
  const { ends, onSuccess, warn } = mount((...given) => sendTo('/')(...given).then(() => 'after'), {
    isSuccess: async ({ redirected }) => redirected || undefined,
  });
  await ends('ui_success');
  expect([onSuccess.mock.calls, warn.mock.calls]).toEqual([[['after']], []]);
});

test.each([200, 422])("isSuccess reads the data of sendTo's %i, whose errors are still shown", async (status) => {
  answerWith(Response.json({ kept: 0, name: ['is reserved'] }, { status }));
  await mount(sendTo('/'), { isSuccess: ({ data }) => data.kept }).ends('not_allowed');
});

test('an exception in onSuccess is reported, and does not make the save a failure', async () => {
  const { ends, onSuccess, onError } = mount(() => {});
  onSuccess.mockImplementation(({ id }) => id);
  await ends('ui_success');
  expect(onError.mock.calls).toEqual([[expect.any(TypeError)]]);
  await expectErrors({});
});

test("Next.js's redirect is a success, and reaches its router unless that has followed it", async () => {
  const passedOn = vi.spyOn(window, 'dispatchEvent').mockReturnValue(true);
  vi.stubGlobal('next', {});
  onTestFinished(() => {
    passedOn.mockRestore();
    vi.unstubAllGlobals();
  });
  const error = Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;push;/thanks;307;' });
  const { ends, onError, form } = mount(() => Promise.reject(error));
  await ends('ui_success');
  error.handled = true;
  await form.submit();
  expect([passedOn.mock.calls.map(([event]) => event.error), onError.mock.calls]).toEqual([[error], []]);
});

test.each([
  ['a response', () => Response.json({ errors: { name: ['No Mira with quill-lane'] } }, { status: 422 })],
  ['a list of problems', () => [f.problem('name', { text: 'No Mira with quill-lane' })]],
])('a sentence in %s is not shown if it holds the text of a password input', async (_, onSubmit) => {
  const { ends } = mount(onSubmit, { word: 'quill-lane' });
  // As a button that shows the password does.
  input('word').type = 'text';
  await ends('value_error');
  expect(messageAt('name')).toBe('Check this entry');
});

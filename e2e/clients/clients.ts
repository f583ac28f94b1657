import axios, { type AxiosRequestConfig } from 'axios';
import ky1 from 'ky-1';
import ky2 from 'ky-2';

/** Sends JSON in one of the ways that apps do, and gives up after `timeout` milliseconds. */
type Client = (url: string, json: unknown, timeout: number) => Promise<unknown>;

const withFetch = (url: string, json: unknown, timeout: number) =>
  fetch(url, { method: 'POST', body: JSON.stringify(json), signal: AbortSignal.timeout(timeout) });
const withAxios =
  (config: AxiosRequestConfig): Client =>
  (url, json, timeout) =>
    axios.post(url, json, { ...config, timeout });

export const CLIENTS = {
  fetch: withFetch,
  'fetch, thrown': async (...request) => {
    const response = await withFetch(...request);
    if (!response.ok) throw response;
  },
  axios: withAxios({}),
  'axios, validateStatus off': withAxios({ validateStatus: null }),
  'axios, blob': withAxios({ responseType: 'blob' }),
  'axios, text': withAxios({ responseType: 'text' }),
  'axios, fetch adapter': withAxios({ adapter: 'fetch' }),
  'axios, time-out by signal': (url, json, timeout) => axios.post(url, json, { signal: AbortSignal.timeout(timeout) }),
  'ky 1': (url, json, timeout) => ky1.post(url, { json, timeout }).json(),
  'ky 2': (url, json, timeout) => ky2.post(url, { json, timeout }).json(),
  'ky 2, throwHttpErrors off': (url, json, timeout) => ky2.post(url, { json, timeout, throwHttpErrors: false }),
} satisfies Record<string, Client>;

export type ClientName = keyof typeof CLIENTS;

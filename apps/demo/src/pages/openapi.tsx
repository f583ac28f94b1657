import { createTranslator } from 'formglot/messages';
import { toRequest } from 'formglot/openapi';
import { AutoFields, ErrorSummary, Form, useValidatedForm } from 'formglot/react';
import { useEffect, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import EXAMPLE from '../bike-hire.json?raw';
import { type Reading, readDocument } from '../read-document.ts';
import { CodePanel } from '../shell/code-panel.tsx';
import { reveal } from '../shell/inspector.tsx';

/** Without the demo's own labels, which would win over a document's titles. */
const translator = createTranslator();

const toJson = (value: unknown) => JSON.stringify(value, (_, part) => (part instanceof File ? part.name : part), 2);

function GeneratedForm({ document, operation, schema }: NonNullable<Reading['chosen']>) {
  const { t } = useTranslation();
  const [request, setRequest] = useState<{ title: string; code: string }>();
  const form = useValidatedForm({
    schema,
    translator,
    onSubmit(value) {
      const { method, url, headers, body } = toRequest(document, operation, value);
      const isJson = typeof body === 'string' && headers['Content-Type']?.includes('json');
      setRequest({ title: `${method} ${url}`, code: toJson(isJson ? JSON.parse(body) : value) });
    },
    onError: (error) => setRequest({ title: 'toRequest', code: `${error}` }),
  });
  useEffect(() => form.rhf.subscribe({ formState: { values: true }, callback: () => setRequest(undefined) }), [form]);
  return (
    <>
      <Form form={form} className="card generated">
        <ErrorSummary form={form} />
        <AutoFields form={form} />
        <button type="submit">{t('showRequest')}</button>
      </Form>
      {request && <CodePanel ref={reveal} {...request} />}
    </>
  );
}

export default function OpenApiPage() {
  const { t } = useTranslation();
  const [text, setText] = useState(EXAMPLE);
  const [index, setIndex] = useState(0);
  const { operations, unsupported, chosen, badJson, badDocument } = useMemo(
    () => readDocument(text, index),
    [text, index],
  );

  return (
    <>
      <div className="card" data-formglot="">
        <div data-field="" className="source">
          <label htmlFor="document">{t('document')}</label>
          <textarea
            id="document"
            rows={12}
            dir="ltr"
            wrap="off"
            spellCheck={false}
            value={text}
            onChange={({ target }) => setText(target.value)}
            aria-invalid={!chosen}
            aria-describedby="fault"
          />
          <p id="fault" role="status" data-part="error">
            {badJson && t('badJson', badJson)}
            {badDocument && t('badDocument')}
            {badDocument && <samp lang="en">{badDocument}</samp>}
          </p>
        </div>
        <div data-field="">
          <label htmlFor="file">{t('file')}</label>
          <input
            id="file"
            type="file"
            accept=".json"
            onChange={({ target }) => target.files?.[0]?.text().then(setText)}
          />
        </div>
        {!!operations.length && (
          <div data-field="">
            <label htmlFor="operation">{t('operation')}</label>
            <select id="operation" value={index} onChange={({ target }) => setIndex(Number(target.value))}>
              {operations.map(({ method, path, summary }, at) => (
                <option key={method + path} value={at}>
                  {method.toUpperCase()} {path} {summary && `· ${summary}`}
                </option>
              ))}
            </select>
          </div>
        )}
        {!!unsupported.length && (
          <div className="notes">
            {t('unsupported')}
            <ul dir="ltr" lang="en">
              {unsupported.map(({ pointer, message }) => (
                <li key={pointer}>{message}</li>
              ))}
            </ul>
          </div>
        )}
      </div>
      {chosen && <GeneratedForm key={`${index} ${text}`} {...chosen} />}
    </>
  );
}

import { createTranslator } from 'formglot/messages';
import { toRequest } from 'formglot/openapi';
import { AutoFields, ErrorSummary, Form, useValidatedForm } from 'formglot/react';
import { useEffect, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import EXAMPLE from '../bike-hire.json?raw';
import { decodeFile } from '../parse-document.ts';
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
  const [isBadFile, setBadFile] = useState(false);
  const { operations, unsupported, chosen, badSyntax, badDocument } = useMemo(
    () => readDocument(text, index),
    [text, index],
  );

  async function upload(file: File | undefined) {
    const decoded = file ? await decodeFile(file) : text;
    setBadFile(decoded === undefined);
    setText(decoded ?? text);
  }

  return (
    <>
      <div className="card" data-formglot="">
        <div data-field="" className="source">
          <label htmlFor="document">{t('document')}</label>
          <p data-part="hint">{t('documentHint')}</p>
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
            {badSyntax && t(badSyntax.key, { line: badSyntax.line, column: badSyntax.column })}
            {badDocument && t('badDocument')}
            {badDocument && <samp lang="en">{badDocument}</samp>}
          </p>
        </div>
        <div data-field="">
          <label htmlFor="file">{t('file')}</label>
          <input
            id="file"
            type="file"
            accept=".json,.yaml,.yml"
            aria-invalid={isBadFile}
            aria-describedby="file-fault"
            onChange={({ target }) => upload(target.files?.[0])}
          />
          <p id="file-fault" role="status" data-part="error">
            {isBadFile && t('notUtf8')}
          </p>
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

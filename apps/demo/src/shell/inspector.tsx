import { useTranslation } from 'react-i18next';
import { CodePanel } from './code-panel.tsx';

export function reveal(panel: HTMLElement | null) {
  panel?.scrollIntoView({ block: 'nearest' });
}

/** Beside a form: what the server received from it, and its schema, which is the valibot in `source`. */
export function Inspector({ source, received }: { source: string; received: unknown }) {
  const { t } = useTranslation();
  const declaration = source.slice(source.search(/^export const \w+ = (v\.|\()/m)).replace(/^export /gm, '');
  return (
    <div className="inspector">
      {received !== undefined && (
        <CodePanel ref={reveal} title={t('received')} code={JSON.stringify(received, null, 2)} />
      )}
      <CodePanel title={t('schema')} code={declaration.trim()} />
    </div>
  );
}

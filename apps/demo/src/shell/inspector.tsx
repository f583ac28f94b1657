import { useTranslation } from 'react-i18next';
import type * as schemas from '../schemas.ts';
import source from '../schemas.ts?raw';
import { CodePanel } from './code-panel.tsx';

export function reveal(panel: HTMLElement | null) {
  panel?.scrollIntoView({ block: 'nearest' });
}

/** Beside a form: what the server received from it, and the source of its schema. */
export function Inspector({ schema, received }: { schema: keyof typeof schemas; received: unknown }) {
  const { t } = useTranslation();
  const declaration = source.split(/^export /m).find((part) => part.startsWith(`const ${schema} `)) ?? source;
  return (
    <div className="inspector">
      {received !== undefined && (
        <CodePanel ref={reveal} title={t('received')} code={JSON.stringify(received, null, 2)} />
      )}
      <CodePanel title={t('schema')} code={declaration.trim()} />
    </div>
  );
}

import { useId } from 'react';

/** Strings, then Formglot's own calls. `split` puts what it captures at the odd places. */
const TOKEN = /("(?:[^"\\]|\\.)*"|'[^']*'|\bf\.\w+)/;

export function CodePanel({ title, code }: { title: string; code: string }) {
  const id = useId();
  return (
    <section className="code" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      <pre dir="ltr" translate="no">
        {code.split(TOKEN).map((text, at) => (
          <span key={at} className={at % 2 ? (text[0] === 'f' ? 'call' : 'string') : undefined}>
            {text}
          </span>
        ))}
      </pre>
    </section>
  );
}

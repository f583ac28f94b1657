import { type Ref, useId } from 'react';

/** Strings, then Formglot's own calls. `split` puts what it captures at the odd places. */
const TOKEN = /("(?:[^"\\]|\\.)*"|'[^']*'|\bf\.\w+)/;

export function CodePanel({ title, code, ref }: { title: string; code: string; ref?: Ref<HTMLElement> }) {
  const id = useId();
  return (
    <section ref={ref} className="code" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls has to be within reach of the keyboard */}
      <pre dir="ltr" translate="no" tabIndex={0}>
        {code.split(TOKEN).map((text, at) => (
          <span key={at} className={at % 2 ? (text[0] === 'f' ? 'call' : 'string') : undefined}>
            {text}
          </span>
        ))}
      </pre>
    </section>
  );
}

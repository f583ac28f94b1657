import { useState } from 'react';
import { Cell } from '../cell.jsx';
import { KEYS } from '../workload.js';

const CHECKS = {
  name: (text) => text.trim().length >= 2,
  email: (text) => text.includes('@'),
  count: (text) => Number.isInteger(+text) && +text >= 1,
  price: (text) => +text > 0,
};
const MESSAGES = { en: 'Check this entry', de: 'Eingabe prüfen' };

function Input({ index, name, initial, isSubmitted, locale }) {
  const [text, setText] = useState(initial);
  const isWrong = (isSubmitted || text !== initial) && !CHECKS[name](text);
  return (
    <Cell
      name={`rows.${index}.${name}`}
      label={name}
      message={isWrong && MESSAGES[locale]}
      value={text}
      onChange={(event) => setText(event.target.value)}
    />
  );
}

export const speaks = true;

export function App({ values, locale }) {
  const [isSubmitted, setSubmitted] = useState(false);
  const submit = (event) => {
    event.preventDefault();
    setSubmitted(true);
  };
  return (
    <form onSubmit={submit}>
      {values.rows.map((row, index) => (
        <div key={index}>
          {KEYS.map((key) => (
            <Input key={key} index={index} name={key} initial={row[key]} isSubmitted={isSubmitted} locale={locale} />
          ))}
        </div>
      ))}
    </form>
  );
}

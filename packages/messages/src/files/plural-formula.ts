type Formula = (n: number) => number;
type Operator = (left: number, right: number) => number | boolean;

/** C's operators, the loosest first. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { '||': (a, b) => !!(a || b) },
  { '&&': (a, b) => !!(a && b) },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];

/** Several times the longest real formula. It bounds the depth of the recursion. */
const MOST_TOKENS = 500;

/** Compiles the C expression of a `Plural-Forms` header, without running it as code. Anything else gives `undefined`. */
export function pluralFormula(source: string): Formula | undefined {
  const tokens = source.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  let at = 0;
  let isBroken = false;
  const take = (token: string) => tokens[at] === token && ++at > 0;
  const expect = (token: string) => {
    if (!take(token)) isBroken = true;
  };

  function operand(): Formula {
    if (take('n')) return (n) => n;
    if (take('!')) {
      const inner = operand();
      return (n) => +!inner(n);
    }
    if (take('(')) {
      const inner = choice();
      expect(')');
      return inner;
    }
    const value = Number(tokens[at++]);
    if (Number.isNaN(value)) isBroken = true;
    return () => value;
  }

  function chain(level: number): Formula {
    const operators = LEVELS[level];
    if (!operators) return operand();
    let result = chain(level + 1);
    for (let apply = operators[tokens[at] ?? '']; apply; apply = operators[tokens[at] ?? '']) {
      at++;
      const [left, right, operator] = [result, chain(level + 1), apply];
      result = (n) => +operator(left(n), right(n));
    }
    return result;
  }

  function choice(): Formula {
    const test = chain(0);
    if (!take('?')) return test;
    const yes = choice();
    expect(':');
    const no = choice();
    return (n) => (test(n) ? yes(n) : no(n));
  }

  if (tokens.length > MOST_TOKENS) return undefined;
  const formula = choice();
  return isBroken || at !== tokens.length ? undefined : formula;
}

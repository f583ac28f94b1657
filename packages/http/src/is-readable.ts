const LONGEST = 1000;

/** Signs of what a server writes for its developers or for a browser, and not for a person at a form. */
const MACHINE_TEXT: readonly RegExp[] = [
  /^\s*<(!doctype|\?xml|html)|<\/(html|body)>/i,
  /\[object \w+\]|\0|\uFFFD/,
  // Stack traces: JavaScript and the JVM, .NET, Python, PHP, Ruby, Go.
  /\bat .*\.[a-z]{1,5}:\d+(:\d+|\))|\n\s+at [\w.$<>]+ ?\(/,
  /\.cs:line \d/,
  /Traceback \(most recent|File ".+", line \d/,
  /Stack trace:|\.php(\(\d+\)|:\d+| on line)/,
  /\.rb:\d+:in /,
  /\bgoroutine \d+ \[/,
  // An exception by its name: `TypeError: …`, `java.lang.IllegalStateException`.
  /^(Type|Reference|Syntax|Range|Key|Attribute|Index|Integrity|Runtime)Error: |\w\.[A-Z]\w*Exception\b|SQLSTATE\[/,
];

/** Whether a backend's text can be shown. A page, a stack trace and a dump cannot. */
export function isReadable(text: unknown): text is string {
  return (
    typeof text === 'string' &&
    text.length <= LONGEST &&
    /\S/.test(text) &&
    !MACHINE_TEXT.some((sign) => sign.test(text))
  );
}

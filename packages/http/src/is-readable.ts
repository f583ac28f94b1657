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
  /^(Prisma|Sequelize|Mongo|Query|Zod|Vali|Cast|Axios|Fetch|HTTP|TRPC)\w*Error\b|\b[A-Z]\w+::[A-Z]\w+|^Cannot read propert/,
  // What React puts in place of a server's error in production.
  /^Minified React error|^An error occurred in the Server Components render/,
  // Databases and ORMs.
  /\b(violates [\w -]{1,20}|(unique|check|foreign key|not.null|integrity) )constraint\b|\bconstraint (failed|violation|["'`[])/i,
  /\bE11000\b|\bduplicate key\b|\bDuplicate entry '|\brow.level security\b|\bSQL(STATE|ITE_| syntax)|\bORA-\d|^(pq|sql): /,
  /\b(relation|column) "[^"]+" (does not exist|of relation)|\bpermission denied for (table|relation|schema) |\bfor (column '|type [a-z ]+[(:])|\bin the schema cache/,
  /\b(INSERT INTO|DELETE FROM|UPDATE \S+ SET|SELECT .{1,200} FROM) |\binsert into ["`]|^Failed query: |`prisma\.|\bKey \([^=]{1,99}\)=\(/,
  /\bFailing row contains|\bsyntax error at or near|\binvalid input value for enum|\bCast to [\w[\]]+ failed for value/,
  // Mongoose, Sequelize, Joi and Yup, where they quote the input or name a validator.
  /\b[Pp]ath `|\bValidation \w+ on \S+ failed|\b(notNull V|string v)iolation: |" (fails to match the|matches the inverted) |` type, but the final value/,
  // Decoders and validators in Go, Rust, Java and JavaScript.
  /\bfailed on the '[^']+' tag|\bjson: |\bstrconv\.|^invalid character '|^(unexpected )?EOF$|\bparsing time "/,
  /\bFailed to (deserialize|parse the request body)|\bCannot (deserialize|construct instance)|\bat line \d+,? column \d/,
  /\bJSON at position \d|^Unexpected (token|end of JSON)|[{,]\s*\\?"\w+\\?":\s*[\\"[{\d]/,
  /^Invalid [\w -]{1,30}: (Expected .{1,200} but r|R)eceived /,
  // GraphQL, of the query.
  /^(Variable ["']?\$|Cannot (query field|return null for)|Syntax Error: |Unknown (argument|type|fragment|directive|operation named) ")/,
  /^(Field|Argument) ["'][\w.]+["'] (of (required |non-null )?type|argument|is not defined|must not have a|doesn't exist on type)/,
  /^(\w+|Enum "\w+") cannot represent |^Expected (value of )?(non-null\w* )?type \S*["!]|^Value ".*" does not exist in "\w+" enum/,
  /^Must provide (a |an )?(query|operation)|^Validation error (of type \w|\(\w+@)|^field ["']\w+["'] not found in type|^No "?\w+"?-procedure on path|^No procedure found on path/,
  // A file on the server, and an address with nothing around it.
  /(^|[\s('"])(\/(srv|var|usr|home|opt|app|tmp|etc|Users)\/\S|[A-Z]:\\\w|file:\/\/)|\bnode_modules\b|^\/\S+\.[a-z]{1,4}$/,
  /^\s*(https?:\/\/|urn:|about:)\S+\s*$|\bE(NOENT|ACCES|CONN[A-Z]+|TIMEDOUT|NOTFOUND)\b/,
  // An HTTP client's own words.
  /\b(Request failed with|Received|Response not successful.{0,12}) status( code)?:? \d|^(Error: )?HTTP error\b|^Http failure |^\[[A-Z]+\] "|non-2xx status/i,
  /^(\[Network\] )?(Failed to fetch|fetch failed|Load failed|Network ?(Error|request failed)( when attempting.*)?)\.?$/i,
  // What a runtime, a socket or a database server says of a mistake in the program.
  / is not (a function|defined|iterable)$|' object has no attribute '|^undefined (local variable or )?method [`']|^Object reference not set to/,
  /\b(dial|read|write) tcp\b|\bconnection refused\b|\bauthentication failed for user\b|^Invalid (column|object) name '|\bUnknown column '/i,
  // Credentials: a JWT, a secret key, an address with a password in it, a name at AWS.
  /\beyJ[\w-]{4}|\b[sr]k[_-](live|test|proj)[_-]|:\/\/[^\s/:@]{1,99}:[^\s/@]{1,99}@|\barn:aws/,
  // A token's.
  /^jwt [a-z]|\bJW[ST]\w* (is |has )?(expired|invalid|malformed)|\bJW[ST]\w*Error\b/i,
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

// Holds the troubleshooting page to the source: it has the words of each warning and error, and quotes no others.
import { readdirSync, readFileSync } from 'node:fs';
import { parseAst } from 'vite';

const WARNS = /^(warn|onWarning|emitWarning)$/;
// The page explains the other classes as a whole, since their messages name a place in a file and what is wrong there.
const ERRORS = /^(Formglot|Type|Range)?Error$/;
// These are caught where they are thrown.
const UNSEEN = ['Not yet', 'Not UTF-8'];

const sourceFiles = () =>
  readdirSync('packages', { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .map(({ name }) => `packages/${name}/src`)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((file) => /\.tsx?$/.test(file) && !/\.test(-d)?\.|[\\/]testing[\\/]/.test(file));

function nodesIn(node) {
  if (!node || typeof node !== 'object') return [];
  return [...(node.type ? [node] : []), ...Object.values(node).flatMap(nodesIn)];
}

/** The fixed pieces of text that an expression may give. It follows the constants of its file. */
function piecesOf(node, constants) {
  const inside = (...parts) => parts.flatMap((part) => piecesOf(part, constants));
  switch (node?.type) {
    case 'Literal':
      return typeof node.value === 'string' ? [node.value] : [];
    case 'TemplateLiteral':
      return [...node.quasis.map(({ value }) => value.cooked), ...inside(...node.expressions)];
    case 'BinaryExpression':
      return inside(node.left, node.right);
    case 'ConditionalExpression':
      return inside(node.consequent, node.alternate);
    case 'Identifier':
      return inside(constants.findLast(({ id, end }) => id.name === node.name && end < node.start)?.init);
    case 'MemberExpression':
      return node.computed ? inside(node.object) : [];
    case 'ObjectExpression':
      return inside(...node.properties.map(({ value }) => value));
    default:
      return [];
  }
}

function messagesIn(file) {
  const nodes = nodesIn(parseAst(readFileSync(file, 'utf8'), { lang: file.endsWith('x') ? 'tsx' : 'ts' }));
  const constants = nodes.filter(({ type }) => type === 'VariableDeclarator');
  const isMessage = ({ type, callee }) =>
    (type === 'NewExpression' ? ERRORS : WARNS).test(callee?.property?.name ?? callee?.name);
  const calls = nodes.filter(isMessage).map((call) => call.arguments);
  // A file may gather its warnings with a generator.
  const yields = calls.length ? nodes.filter(({ type }) => type === 'YieldExpression') : [];
  // A code such as `invalid_option` is no part of the message.
  const isWording = (piece) => /[a-z]{2}/i.test(piece) && !/^[a-z_]+$/.test(piece) && !UNSEEN.includes(piece);
  return [...calls, ...yields.map(({ argument }) => [argument])]
    .map((parts) => parts.flatMap((part) => piecesOf(part, constants)).filter(isWording))
    .filter((pieces) => pieces.length)
    .map((pieces) => ({ file, pieces: pieces.map((piece) => piece.trim()) }));
}

export function checkMessages(page) {
  const text = readFileSync(page, 'utf8');
  const messages = sourceFiles().flatMap(messagesIn);
  const faults = messages.flatMap(({ file, pieces }) =>
    pieces.filter((piece) => !text.includes(piece)).map((piece) => `${page} lacks "${piece}", from ${file}`),
  );
  // A quote is code at the start of a block quote or a list item. With the source's words taken out, none may be left.
  const known = messages.flatMap(({ pieces }) => pieces).sort((a, b) => b.length - a.length);
  for (const [, , quote] of text.matchAll(/^[>-] (`+)(.+?)\1(?!`)/gm)) {
    const rest = known.reduce((left, piece) => left.replace(piece, '…'), quote);
    if (/[a-z]{5}/i.test(rest)) faults.push(`${page} quotes what no source file says: ${quote}`);
  }
  return { checked: `${messages.length} warnings and errors`, faults };
}

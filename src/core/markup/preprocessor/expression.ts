const TOKEN = /[\d.]+|[a-z]+|<=|>=|<>|!=|\S/g;
const MAX_DEPTH = 100;

/** Halves go away from zero, once the noise of binary fractions is gone. */
function rounded(value: number, digits: number): number {
  const scale = 10 ** Math.trunc(digits);
  return (Math.sign(value) * Math.round(Number((Math.abs(value) * scale).toPrecision(15)))) / scale;
}

type Operator = [precedence: number, apply: (left: number, right: number) => number | boolean];

/** All bind to the left. */
const BINARY = new Map<string, Operator>([
  ["e", [10, (left, right) => left * 10 ** right]],
  ["^", [8, (left, right) => left ** right]],
  ["*", [7, (left, right) => left * right]],
  ["/", [7, (left, right) => left / right]],
  ["div", [7, (left, right) => left / right]],
  ["mod", [7, (left, right) => Math.trunc(left) % Math.trunc(right)]],
  ["fmod", [7, (left, right) => left % right]],
  ["+", [6, (left, right) => left + right]],
  ["-", [6, (left, right) => left - right]],
  ["round", [5, rounded]],
  ["=", [4, (left, right) => left === right]],
  ["<>", [4, (left, right) => left !== right]],
  ["!=", [4, (left, right) => left !== right]],
  ["<", [4, (left, right) => left < right]],
  [">", [4, (left, right) => left > right]],
  ["<=", [4, (left, right) => left <= right]],
  [">=", [4, (left, right) => left >= right]],
  ["and", [3, (left, right) => left !== 0 && right !== 0]],
  ["or", [2, (left, right) => left !== 0 || right !== 0]],
]);

const MATH = [
  "abs",
  "floor",
  "ceil",
  "trunc",
  "sqrt",
  "exp",
  "sin",
  "cos",
  "tan",
  "asin",
  "acos",
  "atan",
] as const;

const UNARY = new Map<string, [precedence: number, apply: (value: number) => number | boolean]>([
  ["-", [10, (value) => -value]],
  ["+", [10, (value) => value]],
  ["not", [9, (value) => value === 0]],
  ["ln", [9, Math.log]],
  ...MATH.map((name): [string, [number, (value: number) => number]] => [
    name,
    [9, (value) => Math[name](value)],
  ]),
]);

const CONSTANTS = new Map([
  ["e", Math.E],
  ["pi", Math.PI],
]);

/** The value of an expression of `#expr`, or NaN where MediaWiki shows an error. */
export function evaluateExpression(expression: string): number {
  const plain = expression
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replace(/&minus;|−/g, "-");
  const tokens = plain.toLowerCase().match(TOKEN) ?? [];
  let at = 0;
  let isValid = true;

  function checked(value: number | boolean): number {
    isValid &&= Number.isFinite(Number(value));
    return Number(value);
  }

  function operand(depth: number): number | boolean {
    const token = tokens[at++] ?? "";
    if (depth > MAX_DEPTH) return NaN;
    const unary = UNARY.get(token);
    if (unary) return unary[1](bindingOver(unary[0], depth + 1));
    if (token !== "(") return CONSTANTS.get(token) ?? parseFloat(token);
    const value = bindingOver(0, depth + 1);
    return tokens[at++] === ")" ? value : NaN;
  }

  function bindingOver(precedence: number, depth: number): number {
    let value = checked(operand(depth));
    for (let next; isValid && (next = BINARY.get(tokens[at] ?? "")) && next[0] > precedence;) {
      at++;
      value = checked(next[1](value, bindingOver(next[0], depth + 1)));
    }
    return value;
  }

  const value = bindingOver(0, 0);
  return isValid && at === tokens.length ? value : NaN;
}

/** With 14 significant digits, as PHP prints a number. */
export function printedNumber(value: number): string {
  const [digits, exponent] = value.toExponential(13).split("e").map(Number) as [number, number];
  if (exponent >= -4 && exponent < 14) return String(Number(value.toPrecision(14)));
  return `${Number.isInteger(digits) ? digits.toFixed(1) : digits}E${exponent < 0 ? "" : "+"}${exponent}`;
}

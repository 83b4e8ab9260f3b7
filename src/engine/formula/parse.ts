import type { Span } from '../../model/problem.ts';
import { quoted } from '../values/text.ts';
import { FormulaError } from './formula-error.ts';
import { scan, type Token, type Vocabulary } from './scanner.ts';
import type { Name, Operator, Prefix, Syntax, SyntaxStep } from './syntax.ts';

const DEEPEST_NESTING = 200;

const COMPARING = ['=', '<>', '<', '<=', '>', '>=', 'BEGINS', 'MATCHES', 'IS'];

export function parse(text: string, vocabulary: Vocabulary): Syntax {
  return new Parser(text, scan(text, vocabulary)).whole();
}

/** Recursive descent, with one method for each rank of operators, loosest first. */
class Parser {
  private position = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly tokens: readonly Token[],
  ) {}

  whole(): Syntax {
    if (this.next.kind === 'end') {
      throw new FormulaError('The expression is empty. Write a column, a value or a calculation.', this.next.span);
    }
    const syntax = this.either();
    if (this.sees(')')) throw new FormulaError('This ")" closes nothing. Remove it, or add its "(".', this.next.span);
    if (this.position < this.tokens.length - 1) {
      throw this.expected('an operator', 'A name with spaces goes in [brackets], and text in quotes.');
    }
    return syntax;
  }

  private either(): Syntax {
    return this.chain(['OR'], () => this.both());
  }

  private both(): Syntax {
    return this.chain(['AND'], () => this.negation());
  }

  private negation(): Syntax {
    return this.sees('NOT') ? this.prefix('NOT', () => this.negation()) : this.chain(COMPARING, () => this.sum());
  }

  private sum(): Syntax {
    return this.chain(['+', '-'], () => this.product());
  }

  private product(): Syntax {
    return this.chain(['*', '/', 'MODULO'], () => this.signed());
  }

  private signed(): Syntax {
    const sign = (['+', '-'] as const).find((symbol) => this.sees(symbol));
    return sign ? this.prefix(sign, () => this.signed()) : this.operand();
  }

  private chain(operators: readonly string[], operand: () => Syntax): Syntax {
    const start = this.next.span.start;
    const first = operand();
    const steps: SyntaxStep[] = [];
    for (let token = this.next; token.kind === 'symbol' && operators.includes(token.text); token = this.next) {
      this.position++;
      if (token.text === 'IS') steps.push(this.nullTest(token.span.start));
      else steps.push({ operator: token.text as Operator, span: token.span, operand: operand() });
    }
    return steps.length === 0 ? first : { kind: 'chain', first, steps, span: this.spanFrom(start) };
  }

  private nullTest(start: number): SyntaxStep {
    const operator = this.take('NOT') ? 'IS NOT NULL' : 'IS NULL';
    const token = this.next;
    if (token.kind !== 'literal' || token.value !== null) throw this.expected('NULL', 'Compare other values with =.');
    this.position++;
    return { operator, span: this.spanFrom(start) };
  }

  private prefix(operator: Prefix, read: () => Syntax): Syntax {
    const start = this.next.span.start;
    const operand = this.nested(read);
    return { kind: 'prefix', operator, operand, span: this.spanFrom(start) };
  }

  private operand(): Syntax {
    const token = this.next;
    if (token.kind === 'literal') {
      this.position++;
      return token;
    }
    if (this.sees('(')) return this.parenthesized(() => this.either());
    if (this.take(':')) {
      const name = this.name("a parameter's name");
      return { kind: 'parameter', name, span: this.spanFrom(token.span.start) };
    }
    const name = this.name('a value');
    if (this.sees('(')) {
      const operands = this.parenthesized(() => this.list());
      return { kind: 'call', name, operands, span: this.spanFrom(name.span.start) };
    }
    if (!this.take('.')) return { kind: 'name', name, span: name.span };
    const column = this.name("a column's name");
    return { kind: 'name', table: name, name: column, span: this.spanFrom(name.span.start) };
  }

  private name(wanted: string): Name {
    const token = this.next;
    if (token.kind !== 'name') throw this.expected(wanted, 'Add what is missing.');
    this.position++;
    return { text: token.text, span: token.span };
  }

  private list(): Syntax[] {
    if (this.sees(')')) return [];
    const operands = [this.either()];
    while (this.take(',')) operands.push(this.either());
    return operands;
  }

  private parenthesized<Content>(read: () => Content): Content {
    const opening = this.next.span;
    const content = this.nested(read);
    if (this.take(')')) return content;
    if (this.next.kind === 'end') throw new FormulaError('This "(" is never closed. Add its ")".', opening);
    throw this.expected('an operator or ")"', 'A name with spaces goes in [brackets], and text in quotes.');
  }

  /** Steps past the token that opens a level, and reads what it holds. */
  private nested<Content>(read: () => Content): Content {
    if (++this.depth > DEEPEST_NESTING) {
      const message = `The expression is nested deeper than the limit of ${DEEPEST_NESTING} levels. Make it flatter.`;
      throw new FormulaError(message, this.next.span);
    }
    this.position++;
    const content = read();
    this.depth--;
    return content;
  }

  private get next(): Token {
    return this.tokens[this.position] as Token;
  }

  private sees(symbol: string): boolean {
    const token = this.next;
    return token.kind === 'symbol' && token.text === symbol;
  }

  private take(symbol: string): boolean {
    const seen = this.sees(symbol);
    if (seen) this.position++;
    return seen;
  }

  private spanFrom(start: number): Span {
    return { start, end: this.tokens[this.position - 1]?.span.end ?? start };
  }

  private expected(wanted: string, cure: string): FormulaError {
    const { kind, span } = this.next;
    const found = kind === 'end' ? 'the expression ends' : `found ${quoted(this.text.slice(span.start, span.end))}`;
    return new FormulaError(`Expected ${wanted}, but ${found}. ${cure}`, span);
  }
}

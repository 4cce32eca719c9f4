/** The first pass over a job: symbols, include groups, procedures, overrides and the nesting of IF. */
import type { Call, IfDraft, JobDraft, StepDraft } from './drafts.js';
import { assignments, draftOf, parametersOf, substitute, type Frame } from './frame.js';
import { collectOperands, JES2_CARDS, KEYWORDS, OPERATOR_COMMANDS } from './keywords.js';
import type { Libraries } from './libraries.js';
import { JCL_LIMITS } from './limits.js';
import type { Listed, Listing, Origin } from './listing.js';
import { JCL, NOTE } from './messages.js';
import { DdOverrides, overrideExec } from './overrides.js';
import { checkedName, isName, positionals, unquote, type Parameter } from './parameters.js';
import { placeDd, placeOutput } from './placement.js';
import { COMMENT, JES2, NULL, type Statement } from './statements.js';
import type { SymbolScope } from './symbols.js';

/** Ends a conversion that has passed a limit, and would otherwise repeat one complaint without end. */
class GivingUp extends Error {}

export function expand(
  statements: Statement[],
  symbols: SymbolScope,
  librariesFor: (job: JobDraft['job']) => Libraries,
  listing: Listing,
): JobDraft {
  return new Expander(statements[0]!, listing).run(statements.slice(1), symbols, librariesFor);
}

class Expander {
  private readonly draft: JobDraft;
  private readonly guards: StepDraft['guards'] = [];
  private libraries!: Libraries;
  private sawExec = false;
  /** The latest step, whose exported symbols a SET may still change. */
  private openStep: { step: StepDraft; symbols: SymbolScope } | undefined;

  constructor(
    job: Statement,
    private readonly listing: Listing,
  ) {
    const blank = { name: job.name, listed: listing.add(job, '//'), positional: [], keywords: new Map() };
    this.draft = { job: blank, jes2Cards: [], jobLibraries: [], outputs: [], tests: [], steps: [] };
  }

  run(statements: Statement[], symbols: SymbolScope, librariesFor: (job: JobDraft['job']) => Libraries): JobDraft {
    const { draft, listing } = this;
    const frame = this.newFrame({ stepName: '' }, 0, symbols, undefined, []);
    listing.attempt(draft.job.listed, () => {
      if (draft.job.listed.statement.fault) throw draft.job.listed.statement.fault;
      draft.job = draftOf('JOB', draft.job.listed, frame, 2);
      if (!isName(draft.job.name)) throw draft.job.name === '' ? JCL.jobNameMissing() : JCL.invalidLabel();
    });
    this.libraries = librariesFor(draft.job);
    try {
      this.expandBody(statements, '//', frame);
      this.closeStep();
      if (!this.sawExec) listing.fail(listing.last, JCL.noSteps());
    } catch (error) {
      if (!(error instanceof GivingUp)) throw error;
    }
    return draft;
  }

  private newFrame(
    call: Call,
    depth: number,
    symbols: SymbolScope,
    callingStep: string | undefined,
    given: string[],
  ): Frame {
    const outerGuards = this.guards.length;
    return { call, depth, symbols, callingStep, outerGuards, given: new Set(given), defaults: [], includeDepth: 0 };
  }

  private expandBody(statements: Statement[], origin: Origin, frame: Frame): void {
    this.expandGroup(statements, origin, frame);
    for (const { test } of this.guards.splice(frame.outerGuards))
      this.listing.fail(test.listed, JCL.unmatched('IF', 'ENDIF'));
  }

  private expandGroup(statements: Statement[], origin: Origin, frame: Frame): void {
    for (let i = 0; i < statements.length; i++) {
      const statement = statements[i]!;
      const listed = this.listing.add(statement, origin);
      if (this.listing.length > JCL_LIMITS.statements) {
        this.giveUp(listed, JCL.invalidStatement(`THE JOB EXPANDS TO MORE THAN ${JCL_LIMITS.statements} STATEMENTS`));
      }
      if (statement.operation === 'PROC' && origin === '//') i = this.defineProcedure(statements, i, listed);
      else this.listing.attempt(listed, () => this.expandStatement(listed, frame));
    }
  }

  private giveUp(listed: Listed, error: Error): never {
    this.listing.fail(listed, error);
    throw new GivingUp();
  }

  /** Gives the index of the PEND statement. The definition is not listed until it is called. */
  private defineProcedure(statements: Statement[], start: number, listed: Listed): number {
    const found = statements.findIndex(({ operation }, index) => index > start && operation === 'PEND');
    const end = found < 0 ? statements.length : found;
    this.listing.attempt(listed, () => {
      if (!isName(listed.statement.name)) throw listed.statement.name ? JCL.invalidLabel() : JCL.procNameMissing();
      if (found < 0) throw JCL.pendMissing();
      this.libraries.define(listed.statement.name, statements.slice(start, end));
    });
    return end;
  }

  private expandStatement(listed: Listed, frame: Frame): void {
    const { operation, name, fault } = listed.statement;
    if (operation === COMMENT || operation === NULL) return;
    if (operation === JES2) return this.jes2Card(listed);
    if (operation === 'EXEC') {
      frame.target = 'nowhere';
      this.sawExec = true;
    }
    if (fault) this.listing.fail(listed, fault);
    if (operation === 'IF') return this.openIf(listed, frame);
    if (fault) return;

    const isCommand = name === '' && OPERATOR_COMMANDS.has(operation);
    const handle = this.handlers[isCommand ? 'COMMAND' : operation];
    if (!handle) throw JCL.unknownOperation();
    const isQualified = (operation === 'DD' || operation === 'OUTPUT') && name.includes('.');
    const labels = isQualified ? name.split('.') : [name];
    if (name !== '' && (labels.length > 2 || !labels.every(isName))) this.listing.fail(listed, JCL.invalidLabel());
    handle(listed, frame);
  }

  private readonly handlers: Partial<Record<string, (listed: Listed, frame: Frame) => void>> = {
    EXEC: (listed, frame) => this.exec(listed, frame),
    DD: (listed, frame) => {
      const dds = placeDd(listed, frame, this.sawExec ? undefined : this.draft.jobLibraries);
      if (dds.length > JCL_LIMITS.ddsInStep) this.giveUp(listed, JCL.tooManyDds());
    },
    OUTPUT: (listed, frame) => placeOutput(listed, frame, this.draft),
    ELSE: (_, frame) => this.closeClause(frame, 'ELSE'),
    ENDIF: (_, frame) => this.closeClause(frame, 'ENDIF'),
    INCLUDE: (listed, frame) => this.include(listed, frame),
    SET: (listed, frame) => {
      for (const [name, value] of assignments(parametersOf(listed, frame), 'SET')) frame.symbols.set(name, value);
    },
    EXPORT: (listed, frame) => {
      const list = draftOf('EXPORT', listed, frame).keywords.get('SYMLIST');
      for (const name of positionals(list, 'SYMLIST', 128)) frame.symbols.export(name);
    },
    JCLLIB: (listed, frame) => {
      if (this.sawExec) throw JCL.misplaced('JCLLIB');
      const order = draftOf('JCLLIB', listed, frame).keywords.get('ORDER');
      this.libraries.setOrder(positionals(order, 'ORDER', 15).map(unquote));
    },
    PROC: (listed, frame) => {
      if (frame.depth === 0 || frame.target) throw JCL.procOutOfSequence();
      for (const [name, value] of assignments(parametersOf(listed, frame), 'PROC')) {
        if (KEYWORDS.EXEC.has(name)) throw JCL.reservedSymbol();
        if (frame.given.has(name)) continue;
        frame.symbols.set(name, value);
        frame.defaults.push(name);
      }
    },
    PEND: (_, frame) => {
      if (frame.depth === 0) throw JCL.pendOutOfSequence();
    },
    JOB: () => {
      throw JCL.misplaced('JOB');
    },
    SCHEDULE: (listed, frame) => {
      if (this.draft.schedule) throw JCL.duplicate('SCHEDULE');
      this.draft.schedule = draftOf('SCHEDULE', listed, frame);
    },
    NOTIFY: (listed, frame) => draftOf('NOTIFY', listed, frame),
    COMMAND: (listed) => this.listing.note(listed, NOTE.commandIgnored()),
    CNTL: () => undefined,
    ENDCNTL: () => undefined,
  };

  private jes2Card(listed: Listed): void {
    if (listed.origin === '//' && JES2_CARDS.has(listed.statement.name)) this.draft.jes2Cards.push(listed);
  }

  private closeStep(): void {
    if (this.openStep) this.openStep.step.exported = this.openStep.symbols.exportedValues();
    this.openStep = undefined;
  }

  private exec(listed: Listed, frame: Frame): void {
    this.closeStep();
    const parameters = parametersOf(listed, frame);
    const [first, ...rest] = parameters;
    if (first?.text && (first.keyword ?? 'PROC') === 'PROC') return this.call(first.text, rest, listed, frame);
    if (this.draft.steps.length === JCL_LIMITS.steps) this.giveUp(listed, JCL.tooManySteps());

    const step: StepDraft = {
      name: listed.statement.name,
      listed,
      lastListed: listed,
      positional: [],
      keywords: new Map(),
      number: this.draft.steps.length + 1,
      call: frame.call,
      callingStep: frame.callingStep ?? '',
      guards: [...this.guards],
      dds: [],
      outputs: [],
    };
    this.draft.steps.push(step);
    this.openStep = { step, symbols: frame.symbols };
    frame.target = step;
    step.keywords = collectOperands('EXEC', parameters).keywords;
    if (first?.keyword !== 'PGM') throw JCL.programNotFirst();
  }

  private call(name: string, parameters: Parameter[], listed: Listed, caller: Frame): void {
    const procedure = this.libraries.procedure(checkedName(name, 'PROC'));
    if (!procedure) throw JCL.procedureNotFound(name);
    if (caller.depth === JCL_LIMITS.nesting) this.giveUp(listed, JCL.nestedTooDeep('EXEC'));
    if (parameters.some(({ keyword }) => keyword === 'PGM')) throw JCL.mutuallyExclusive('PGM', 'PROC', 'EXEC');
    const isOverride = ({ keyword }: Parameter): boolean => KEYWORDS.EXEC.has(keyword?.split('.')[0] ?? '');
    const given = assignments(
      parameters.filter((each) => !isOverride(each)),
      'EXEC',
    );

    const stepName = listed.statement.name;
    const call = { outer: caller.call, stepName };
    const names = given.map(([symbol]) => symbol);
    const frame = this.newFrame(call, caller.depth + 1, caller.symbols.nested(), caller.callingStep ?? stepName, names);
    for (const [symbol, value] of given) frame.symbols.set(symbol, value);
    this.listing.note(listed, NOTE.procedureExpanded(name, procedure.source));
    const stepsBefore = this.draft.steps.length;
    const errorsBefore = this.listing.errorCount;
    this.expandBody(procedure.statements, procedure.origin, frame);

    const steps = this.draft.steps.slice(stepsBefore);
    const wasSound = this.listing.errorCount === errorsBefore;
    if (steps.length === 0 && wasSound) throw JCL.procedureHasNoStep();
    if (steps.length === 0) return;
    caller.target = new DdOverrides(steps, this.listing);
    for (const { keyword, text } of parameters.filter(isOverride)) {
      const [overridden = '', step] = keyword!.split('.');
      overrideExec(steps, overridden, step, text);
    }
    for (const symbol of wasSound ? [...names, ...frame.defaults] : []) {
      if (!frame.symbols.wasUsed(symbol)) this.listing.fail(listed, JCL.symbolNotUsed(symbol));
    }
  }

  private include(listed: Listed, frame: Frame): void {
    const name = checkedName(draftOf('INCLUDE', listed, frame).keywords.get('MEMBER') ?? '', 'MEMBER');
    const group = this.libraries.member(name);
    if (!group) throw JCL.includeNotFound(name);
    if (++frame.includeDepth > JCL_LIMITS.nesting) this.giveUp(listed, JCL.nestedTooDeep('INCLUDE'));
    this.listing.note(listed, NOTE.includeExpanded(name, group.source));
    this.expandGroup(group.statements, group.origin, frame);
    frame.includeDepth--;
  }

  private openIf(listed: Listed, frame: Frame): void {
    const test: IfDraft = { listed, expression: '', call: frame.call, stepsBefore: this.draft.steps.length };
    this.guards.push({ test, wanted: true });
    this.draft.tests.push(test);
    frame.target = undefined;
    if (this.guards.length > JCL_LIMITS.nesting) this.giveUp(listed, JCL.nestedTooDeep('IF'));
    test.expression = substitute(listed, frame);
  }

  private closeClause(frame: Frame, operation: 'ELSE' | 'ENDIF'): void {
    const guard = this.guards.length > frame.outerGuards ? this.guards.at(-1) : undefined;
    if (!guard || (operation === 'ELSE' && !guard.wanted)) throw JCL.unmatched(operation, 'IF');
    this.guards.pop();
    if (operation === 'ELSE') this.guards.push({ test: guard.test, wanted: false });
    frame.target = undefined;
  }
}

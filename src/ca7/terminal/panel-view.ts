import type { PageMove } from '../../screens/paging.js';
import type { FieldValues } from '../../screens/picture.js';
import type { Next } from '../../screens/view.js';
import type { Work } from '../../sim/work.js';
import type { Size } from '../../tn3270/device.js';
import type { Input, Screen } from '../../tn3270/screen.js';
import type { Ending } from '../editor/editor.js';
import type { Message } from '../message.js';
import { MESSAGES } from '../messages.js';
import { functionNamed, needOfPanel, type Form, type Outcome, type Panel } from '../panels/panel.js';
import { EditorVisit } from './editor-view.js';
import { complaint, frame, typedValues } from './frame.js';
import type { CommandView, OnlineSession } from './online.js';
import { OutputView } from './output-view.js';
import { SheetView } from './sheet-view.js';
import { imageOf, transact } from './transactions.js';

/** The way back to a sheet that has sent the user here on an errand. */
type Caller = (message: Message) => Next | Work<Next>;

/** A menu or a formatted panel. */
export class PanelView implements CommandView {
  readonly command = '';

  private constructor(
    private readonly session: OnlineSession,
    private readonly panel: Panel,
    private readonly outcome: Outcome,
    private readonly shown: FieldValues,
    private readonly caller?: Caller,
  ) {
    session.lastPanel = this;
  }

  static blank(session: OnlineSession, panel: Panel, message?: Message): PanelView {
    const opening = panel.prompt?.opening ?? { values: {}, message: MESSAGES.chooseFunction() };
    return new PanelView(session, panel, message ? { ...opening, message } : opening, {});
  }

  static correcting(session: OnlineSession, panel: Panel, values: FieldValues, message: Message): PanelView {
    return new PanelView(session, panel, { values, message, failed: true }, {});
  }

  calledBy(caller: Caller): PanelView {
    return new PanelView(this.session, this.panel, this.outcome, this.shown, caller);
  }

  render(size: Size): Screen {
    const { panel, outcome } = this;
    const { context } = this.session;
    const { id, program, layout } = panel;
    const values = panel.status ? { ...outcome.values, ...panel.status(context) } : outcome.values;
    return frame({ id, program, layout, values, message: outcome.message, cursor: outcome.cursor }, this.session, size);
  }

  respond(input: Input, size: Size): Next | Work<Next> {
    return this.session.intercept(this, input, size) ?? this.press(input, size);
  }

  turnPage(move: PageMove, values = this.outcome.values): Next {
    const { panel } = this;
    const by = 'by' in move ? move.by : move.to - Number(this.shown.PAGE ?? 1);
    return this.attempt('LIST', values, (form) => {
      if (!panel.turnPage) throw MESSAGES.noPages();
      return panel.turnPage(form, this.session.context, by);
    });
  }

  /** Runs the function that the values name. */
  perform(values: FieldValues, size: Size): Next | Work<Next> {
    const { id, functions = {}, choices = {}, prompt } = this.panel;
    const { FUNCTION: typed = '' } = values;
    const name = Object.hasOwn(functions, typed) ? typed : functionNamed(typed);
    const isOffered = Object.hasOwn(functions, name) || (prompt && name === '');
    const view = this.attempt(isOffered ? name : undefined, { ...values, FUNCTION: name }, (form) => {
      if (prompt && name === '') return prompt.answer(form, this.session.context);
      if (Object.hasOwn(functions, name)) return functions[name]!(form, this.session.context);
      const offered = prompt ? 'A BLANK' : [...Object.keys(functions), ...Object.keys(choices)].join();
      throw MESSAGES.unknownFunction({ function: values.FUNCTION ?? '', panel: id, choices: offered });
    });
    const hasStored = !view.outcome.failed && (name === 'SAVE' || name === 'REPL');
    return hasStored && this.caller ? this.caller(view.outcome.message) : view.transfer(size);
  }

  private transfer(size: Size): Next | Work<Next> {
    const { session } = this;
    const { next, values, message } = this.outcome;
    if (!next) return this;
    if ('command' in next) return session.enter(next.command, this, size);
    if ('sheet' in next) return new SheetView(session, next.sheet);
    if ('open' in next) return next.open(this);
    if ('edit' in next) return EditorVisit.begin(session, true, (ending) => this.afterEditing(ending, size));
    const shown = { ...values, FUNCTION: undefined };
    return new PanelView(
      session,
      session.interpreter.panels.find(({ id }) => id === next.panel)!,
      { values: shown, message },
      shown,
    );
  }

  private afterEditing({ message, then, isSaved }: Ending, size: Size): Next | Work<Next> {
    if (this.caller && !isSaved) return this.caller(message);
    const values = { ...this.outcome.values, FUNCTION: then };
    return then ? this.perform(values, size) : this.saying(values, message);
  }

  private press(input: Input, size: Size): Next | Work<Next> {
    const { session, panel } = this;
    const { key, changed } = input;
    const values = { ...this.outcome.values, ...typedValues(input) };
    if (key === 'PF3') return panel.parent ? session.show(panel.parent) : OutputView.saying(session, '', []);
    if (key === 'PF7' || key === 'PF8') return this.turnPage({ by: key === 'PF7' ? -1 : 1 }, values);
    if (key !== 'ENTER') return this.saying(values, MESSAGES.unassignedKey({ key }));

    const [choice = ''] = (values.FUNCTION ?? '').split(' ');
    if (choice === '')
      return panel.prompt ? this.perform(values, size) : this.saying(values, MESSAGES.chooseFunction());
    const target = this.destinationOf(choice);
    if (target !== undefined) {
      if (session.interpreter.panel(target) || session.interpreter.command(target))
        return session.enter(target, this, size);
      return this.saying(values, MESSAGES.unavailable({ panel: target }));
    }
    // LIST is harmless, and a function that failed has not been done yet. Any other must be retyped to be done again.
    const mayRun = changed.has('FUNCTION') || this.outcome.failed || choice === 'LIST';
    return mayRun
      ? this.perform({ ...values, FUNCTION: choice }, size)
      : this.saying(values, MESSAGES.retypeFunction());
  }

  /** A menu's choice, a path of choices such as `2.4`, the name of any panel, or EDIT where that is no function. */
  private destinationOf(choice: string): string | undefined {
    const { id, choices, functions } = this.panel;
    if (choice === 'EDIT' && !functions?.EDIT && !id.startsWith('DB.2.')) return choice;
    const [first = '', ...rest] = choice.split('.');
    if (choices && Object.hasOwn(choices, first)) return [choices[first], ...rest].join('.');
    const isPanel = this.session.interpreter.panel(choice) !== undefined || this.session.isOnAMenu(choice);
    return isPanel ? choice : undefined;
  }

  /** `name` is the function whose authority the work needs. */
  private attempt(name: string | undefined, values: FieldValues, work: (form: Form) => Outcome): PanelView {
    const { session, panel, shown, caller } = this;
    try {
      const { ca7 } = session.interpreter;
      ca7.lifecycle.requireService(session);
      const text = [panel.id, name, values.JOB].filter(Boolean).join(' ');
      const image = name === 'LIST' ? undefined : imageOf(panel.layout, values);
      const entered = { text, panel: panel.id, function: name, image };
      const need = name === undefined ? undefined : needOfPanel(panel, name);
      const run = (): Outcome => transact(ca7, session, entered, need, () => work({ values, shown }));
      const outcome = need ? ca7.security.guard(session, need, values, run) : run();
      session.interpreter.used(text);
      const after = { ...outcome.values, FUNCTION: values.FUNCTION };
      return new PanelView(session, panel, { ...outcome, values: after }, after, caller);
    } catch (error) {
      return new PanelView(session, panel, { values, ...complaint(error), failed: true }, shown, caller);
    }
  }

  private saying(values: FieldValues, message: Message): PanelView {
    return new PanelView(this.session, this.panel, { values, message }, this.shown, this.caller);
  }
}

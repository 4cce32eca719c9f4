/** The editor at a 3270: which of its screens comes next. They have no top line. */
import type { Next, View } from '../../screens/view.js';
import type { Work } from '../../sim/work.js';
import type { Size } from '../../tn3270/device.js';
import type { Input, Key } from '../../tn3270/screen.js';
import { activeAreaOf } from '../commands/active-area.js';
import { Editor, type Ending, type Response } from '../domain/editor/editor.js';
import { runSubcommand } from '../domain/editor/subcommands.js';
import { InsertView, OvertypeView } from './editor-card-views.js';
import { FullScreenView } from './editor-full-screen.js';
import { LineModeView } from './editor-line-mode.js';
import { paste } from './editor-paste.js';
import { asRefusal } from './interpreter.js';
import type { OnlineSession } from './online.js';

/** Where the user goes on leaving the editor. The system may have gone back in time during the visit. */
export type WayBack = (ending: Ending, size: Size, hasGoneBack: boolean) => Next | Work<Next>;

interface EditorScreen extends View {
  /** Puts what was typed into the work file, and runs no subcommand. */
  takeText?(input: Input, size: Size): void;
}

export class EditorVisit {
  private hasGoneBack = false;

  private constructor(
    private readonly session: OnlineSession,
    readonly editor: Editor,
    private readonly back: WayBack,
  ) {}

  /** Edits the session's active area. Without `hasPanel`, SS and SR are refused. */
  static begin(session: OnlineSession, hasPanel: boolean, back: WayBack): View {
    const entrance = { who: session, isOnline: true, hasPanel };
    const editor = new Editor(session.interpreter.ca7, activeAreaOf(session), entrance);
    return new EditorVisit(session, editor, back).show({ message: editor.greeting });
  }

  run(subcommand: string, size: Size): Next | Work<Next> {
    const response = runSubcommand(this.editor, subcommand);
    return response.ending ? this.back(response.ending, size, this.hasGoneBack) : this.show(response);
  }

  /** In the editor, a key's command is taken as a subcommand. */
  commandOfKey(key: Key): string | undefined {
    return this.session.commandOfKey(key);
  }

  show({ lines = [], message, insertAt, overtype }: Response = {}): View {
    if (insertAt) return this.guarded(new InsertView(this, insertAt), { insertAt });
    if (overtype?.length) return this.guarded(new OvertypeView(this, overtype), { overtype });
    const isFullScreen = this.editor.isFullScreen && lines.length === 0;
    return this.guarded(isFullScreen ? new FullScreenView(this, message) : new LineModeView(this, lines, message));
  }

  /** A logoff from elsewhere ends the visit, and no refusal does. */
  private guarded(view: EditorScreen, shown: Response = {}): View {
    const guard: View = {
      render: (size) => ({ ...view.render(size), editedText: () => this.editor.texts }),
      respond: (input, size) => {
        if (!this.session.operator) return this.session.loggedOff();
        try {
          if (input.paste) return this.show(paste(this.editor, input.paste, shown, () => view.takeText?.(input, size)));
          const next = view.respond(input, size);
          return next === view ? guard : next;
        } catch (error) {
          return this.show({ message: asRefusal(error) });
        }
      },
      afterGoingBack: (input, size) => {
        this.hasGoneBack = true;
        return guard.respond(input, size);
      },
      rescue: (input, size) => {
        if (!this.session.operator) return false;
        try {
          view.takeText?.(input, size);
        } catch (error) {
          // Text that the work file has no room for does not cost the rest.
          asRefusal(error);
        }
        this.editor.save();
        return true;
      },
    };
    return guard;
  }
}

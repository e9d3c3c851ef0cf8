import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { sessionState } from '../../polyfills/index.js';
import { type Lifetime, subscribe } from '../core/index.js';
import {
  bindHelpKeys,
  keyChoices,
  keyRegistry,
  keysOfPress,
  listKeysForHelp,
  loadKeyChoices,
  remapKey,
  resetKeys,
  setSingleKeys,
} from '../keys/index.js';
import { baseStyles } from './base-styles.js';
import { type Command, conflictsOf, remappedKeys, shownCommands, shownKeys } from './commands.js';
import { icon } from './icons.js';
import { keyHelpStyles } from './key-help-styles.js';
import { PwaElement } from './pwa-element.js';

const listCommands = (): Command[] => shownCommands(listKeysForHelp());

/**
 * A dialog, on `?`, that lists the keys that work on this page and lets the user change them.
 *
 * @tag pwa-key-help
 * @csspart dialog
 * @csspart title
 * @csspart hint
 * @csspart close
 * @csspart group
 * @csspart row
 * @csspart label
 * @csspart note
 * @csspart conflict
 * @csspart keys
 * @csspart key
 * @csspart reset
 * @csspart reset-all
 * @csspart single-keys
 */
export class PwaKeyHelp extends PwaElement {
  static override styles = [baseStyles, keyHelpStyles];
  static override properties: PropertyDeclarations = {
    isOpen: { state: true },
    recording: { state: true },
    status: { state: true },
  };

  private isOpen = false;
  /** The name of the command that the next press is for. */
  private recording?: string;
  private status = '';
  private wasJustRecorded = false;

  /** Opens the dialog. Closing it returns focus to where it was. */
  async show(): Promise<void> {
    this.isOpen = true;
    await this.updateComplete;
    const dialog = this.find<HTMLDialogElement>('dialog');
    if (this.isConnected && this.isOpen && !dialog?.open) dialog?.showModal();
  }

  close(): void {
    this.find<HTMLDialogElement>('dialog')?.close();
    this.isOpen = false;
    this.recording = undefined;
    this.status = '';
  }

  protected connected(lifetime: Lifetime): void {
    subscribe(lifetime, keyRegistry().listeners, this.refresh);
    subscribe(lifetime, sessionState().listeners, this.refresh);
    bindHelpKeys(lifetime, () => this.show());
    lifetime.add(() => this.close());
    loadKeyChoices();
  }

  private labelOf({ name = '', label }: Command): string {
    return this.strings?.[name] ?? label ?? this.text('undescribed');
  }

  private startRecording(command: Command, { currentTarget }: Event): void {
    // Safari does not focus a button that is clicked.
    (currentTarget as HTMLElement).focus();
    this.recording = command.name;
    const prompt = command.names.length > 1 ? 'recordingJump' : 'recording';
    this.status = this.text(prompt, { name: this.labelOf(command) });
  }

  private record(command: Command, event: KeyboardEvent): void {
    if (!command.name || this.recording !== command.name || event.key === 'Tab') return;
    event.preventDefault();
    event.stopPropagation();
    const keys = event.repeat ? undefined : keysOfPress(event);
    if (!keys) return;
    this.recording = undefined;
    this.status = '';
    this.wasJustRecorded = true;
    if (keys === 'escape') return;
    for (const name of command.names) remapKey(name, remappedKeys(name, keys));
    const commands = listCommands();
    const changed = commands.find(({ name }) => name === command.name) ?? command;
    const said = this.text('changed', {
      name: this.labelOf(command),
      keys: shownKeys(changed)[0]?.text,
    });
    this.status = `${said} ${this.conflictText(changed, commands)}`;
  }

  /** Firefox clicks a button when Space comes up, even if its going down was cancelled. */
  private onKeyUp(event: KeyboardEvent): void {
    if (this.wasJustRecorded) event.preventDefault();
    this.wasJustRecorded = false;
  }

  private reset({ names }: Command, { currentTarget }: Event): void {
    // This button is about to go.
    (currentTarget as HTMLElement).parentElement
      ?.querySelector<HTMLElement>('[part=keys]')
      ?.focus();
    for (const name of names) remapKey(name, null);
  }

  private onDialogClick({ target, currentTarget }: Event): void {
    // The content covers the dialog, so only its backdrop is left to be the target.
    if (target === currentTarget) this.close();
  }

  private conflictText(command: Command, all: Command[]): string {
    const names = conflictsOf(command, all).map((other) => this.labelOf(other));
    return names.length ? this.text('conflict', { names: names.join(', ') }) : '';
  }

  private renderCommand(command: Command, all: Command[]): TemplateResult {
    const { name, isRemapped, needsFocus } = command;
    const label = this.labelOf(command);
    const conflict = this.conflictText(command, all);
    const note = needsFocus ? html`<span part="note">${this.text('needsFocus')}</span>` : nothing;
    const off = html`<span class="unseen">${this.text('off')}</span>`;
    const keys = shownKeys(command).map(
      ({ text, active }) =>
        html`<kbd part="key" dir="ltr" class=${active ? '' : 'off'}>${text}</kbd>${active ? nothing : off}`,
    );
    const reset = html`
      <button part="reset" class="round" aria-label=${this.text('reset', { name: label })}
        @click=${(event: Event) => this.reset(command, event)}>${icon('reset')}</button>
    `;
    const change = html`
      <button
        part="keys"
        @click=${(event: Event) => this.startRecording(command, event)}
        @keydown=${(event: KeyboardEvent) => this.record(command, event)}
        @keyup=${this.onKeyUp}
        @blur=${() => Object.assign(this, { recording: undefined })}
      >
        <span class="unseen">${this.text('change', { name: label })}</span>
        ${this.recording === name ? html`<span class="recording">${this.text('pressKeys')}</span>` : keys}
      </button>
    `;
    return html`
      <li part="row">
        <span part="label"><bdi>${label}</bdi>${note}${conflict && html`<span part="conflict">${conflict}</span>`}</span>
        ${isRemapped ? reset : nothing} ${name ? change : html`<span part="keys">${keys}</span>`}
      </li>
    `;
  }

  private renderGroups(all: Command[]): TemplateResult[] {
    return [...new Set(all.map(({ group }) => group))].map(
      (group) => html`
        <h3 part="group">${group ? (this.strings?.[group] ?? group) : this.text('general')}</h3>
        <ul>
          ${all.filter((command) => command.group === group).map((command) => this.renderCommand(command, all))}
        </ul>
      `,
    );
  }

  private renderContent(): TemplateResult {
    const commands = listCommands();
    return html`
      <div class="bar">
        <h2 id="title" part="title">${this.text('help')}</h2>
        <button part="close" class="round" aria-label=${this.text('close')} @click=${this.close}>
          ${icon('close')}
        </button>
      </div>
      ${commands.some(({ name }) => name) ? html`<p part="hint">${this.text('changeHint')}</p>` : nothing}
      <div class="groups">${this.renderGroups(commands)}</div>
      <div class="bar">
        <label>
          <input
            part="single-keys"
            type="checkbox"
            .checked=${live(keyChoices().singleKeys)}
            @change=${({ target }: Event) => setSingleKeys((target as HTMLInputElement).checked)}
          />
          ${this.text('singleKeys')}
        </label>
        <button part="reset-all" @click=${() => resetKeys()}>${this.text('resetAll')}</button>
      </div>
      <div class="unseen" role="status">${this.status}</div>
    `;
  }

  protected override render(): TemplateResult {
    return html`
      <dialog
        part="dialog"
        class="surface floating"
        aria-labelledby="title"
        data-pwa-keys="off"
        @close=${({ target }: Event) => (target as HTMLDialogElement).open || this.close()}
        @click=${this.onDialogClick}
      >
        ${this.isOpen ? this.renderContent() : nothing}
      </dialog>
    `;
  }
}

import { XElement, css, each, html, signal } from 'tagwright';

class NoteEditor extends XElement {
  static properties = { note: { attribute: false } };
  static styles = css`
    input {
      color: rgb(1, 2, 3);
    }
  `;

  render() {
    const onInput = ({ target }) => (this.note = { ...this.note, text: target.value });
    return html`<input .value=${this.note.text} @input=${onInput} /><output
        >${this.note.text}</output
      >`;
  }
}

class NoteList extends XElement {
  static properties = { notes: { attribute: false } };
  presses = signal(0);

  render() {
    const row = (note) => html`<note-editor .note=${note}></note-editor>`;
    return html`${each(this.notes, ({ id }) => id, row)}
      <button @click=${() => this.presses.value++}>${this.presses}</button>`;
  }
}

export function defineOwnTags(tags = ['note-editor', 'note-list']) {
  for (const tag of tags) ({ 'note-editor': NoteEditor, 'note-list': NoteList })[tag].define(tag);
}

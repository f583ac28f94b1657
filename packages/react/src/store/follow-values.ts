import { type Path, toFieldName, valueAt } from '@formglot/schema/path.ts';
import { readText } from '../controls/traits.ts';
import { listen, liveValue, registeredType } from '../rhf.ts';
import type { Slot } from './board.ts';
import { moveRows } from './move-rows.ts';
import type { Store } from './store.ts';

/** Makes the store follow react-hook-form's values, by the form's mode. */
export function followValues(store: Store): void {
  const { rhf, values, board } = store;
  const moving: Slot[] = [];
  const mode = () => store.options.mode ?? 'onSubmit';

  /** An input that the app gave to `register` or `Controller` by itself holds text, which is read as it is typed. */
  function readForeign(path: Path): void {
    const text = liveValue(rhf, path);
    const type = registeredType(rhf, path);
    if (typeof text !== 'string' || type === 'custom') return;
    values.mean(
      path,
      text,
      readText(text, store.locate(path)[0], `${type ?? document.activeElement?.getAttribute('type')}`, store.locale),
    );
  }

  function edited(path: Path): void {
    if (mode() === 'onChange' || mode() === 'all') store.reveal(path);
    store.refresh();
    if (mode() === 'onBlur') store.conceal(path);
  }

  listen(rhf, {
    change(named, byUser) {
      const [, path] = store.locate(named);
      // An edit to a list ends with a change, which `useFieldArray` sends once it has rendered the rows.
      for (const slot of moving.splice(0)) {
        slot.isMoving = false;
        slot.render();
      }
      if (byUser) readForeign(path);
      if (!values.pull(path)) return;
      if (byUser) edited(path);
      else store.refresh();
    },
    blur(path) {
      if (mode() === 'onSubmit' || mode() === 'onChange') return;
      store.reveal(path);
      store.refresh();
    },
    rows(path, reorder) {
      const order = reorder(Object(valueAt(values.last(), path)).length ?? 0);
      const move = moveRows(path, order);
      for (const slot of board.slots.get(toFieldName(path)) ?? []) slot.onRows?.(order);
      values.reorder(path, order, move);
      store.move(move);
      for (const slot of board.slotsUnder(path)) {
        slot.isMoving = true;
        moving.push(slot);
      }
      edited(path);
    },
    reset(keepErrors) {
      store.resets++;
      values.invalidate();
      if (!keepErrors) {
        store.conceal();
        store.answers.clear();
      }
      store.renderAll();
      store.refresh();
    },
  });
}

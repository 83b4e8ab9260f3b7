// A shortcut is written as modifiers and a `KeyboardEvent.key`: "Mod+Shift+Z", "Delete". Mod is ⌘ or Ctrl.

const ON_APPLE = /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? '');

const ARROWS = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };
const KEY_NAMES: Record<string, string> = ON_APPLE
  ? { ...ARROWS, Mod: '⌘', Shift: '⇧', Alt: '⌥', Delete: '⌫', Escape: 'Esc' }
  : { ...ARROWS, Mod: 'Ctrl', Delete: 'Del', Escape: 'Esc' };

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

export function shortcutText(shortcut: string): string {
  const names = keysOf(shortcut).map((key) => KEY_NAMES[key] ?? key);
  return names.join(ON_APPLE ? '' : '+');
}

export function matchesShortcut(press: KeyPress, shortcut: string): boolean {
  const keys = keysOf(shortcut);
  const key = keys.at(-1) ?? '';
  // Which signs need Shift depends on the keyboard's layout.
  const shiftIsFree = /^[^a-z0-9]$/i.test(key) && !keys.includes('Shift');
  return (
    pressedKey(press).toLowerCase() === key.toLowerCase() &&
    (press.ctrlKey || press.metaKey) === keys.includes('Mod') &&
    press.altKey === keys.includes('Alt') &&
    (shiftIsFree || press.shiftKey === keys.includes('Shift'))
  );
}

function keysOf(shortcut: string): string[] {
  return shortcut.split(/\+(?!$)/);
}

/** Digits, and letters of other scripts, count by their place on the keyboard. */
function pressedKey({ key, code }: KeyPress): string {
  if (/^Digit\d$/.test(code) && !/^[-+=]$/.test(key)) return code.slice(-1);
  return /^Key[A-Z]$/.test(code) && /^[^ -~]$/.test(key) ? code.slice(-1) : key;
}

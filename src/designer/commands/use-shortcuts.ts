import { useEffect } from 'react';
import { matchesShortcut } from '../ui/shortcut.ts';
import type { Command } from './command.ts';
import { HISTORY_COMMANDS } from './history.ts';

const TEXT_ENTRY = 'input:not([type=checkbox], [type=radio]), textarea, [contenteditable], .monaco-editor';
const OVERLAY = '[role=dialog], [role=menu], [data-trigger]';

export function useShortcuts(commands: readonly Command[]): void {
  useEffect(() => {
    const listening = new AbortController();
    // Some controls keep their events from bubbling, hence the capture.
    const options = { signal: listening.signal, capture: true };
    let hasTyping = false;
    window.addEventListener(
      'input',
      () => {
        hasTyping = true;
      },
      options,
    );
    window.addEventListener(
      'focusin',
      () => {
        hasTyping = false;
      },
      options,
    );
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key === 'Enter') hasTyping = false;
      if (isForCommands(event)) runMatch(commands, event, hasTyping);
    };
    window.addEventListener('keydown', onKeyDown, options);
    // A plain key belongs to the control that has the focus first.
    const onUnusedKey = (event: KeyboardEvent): void => {
      if (!isForCommands(event) && !event.defaultPrevented) runMatch(commands, event, hasTyping);
    };
    window.addEventListener('keydown', onUnusedKey, { signal: listening.signal });
    return () => listening.abort();
  }, [commands]);
}

function isForCommands(event: KeyboardEvent): boolean {
  return event.ctrlKey || event.metaKey || event.altKey || /^F\d+$/.test(event.key);
}

function runMatch(commands: readonly Command[], event: KeyboardEvent, hasTyping: boolean): void {
  const { target } = event;
  // Autofill sends key events without a key.
  if (!event.key || event.isComposing || !(target instanceof HTMLElement)) return;
  const command = commands.find((candidate) => isCalledBy(candidate, event) && candidate.enabled());
  if (!command || command.hasNativeKeys || !reaches(command, target, hasTyping)) return;
  event.preventDefault();
  if (command.whileTyping && target.closest(TEXT_ENTRY)) commitTyping(target);
  command.run();
}

function isCalledBy({ shortcut, otherShortcuts = [] }: Command, event: KeyboardEvent): boolean {
  return [shortcut, ...otherShortcuts].some((keys) => keys !== undefined && matchesShortcut(event, keys));
}

/** Whether keys pressed here are meant for a field, menu or dialog rather than the report. */
export function keepsKeys(target: HTMLElement): boolean {
  return target.closest(`${TEXT_ENTRY}, ${OVERLAY}`) !== null;
}

function reaches(command: Command, target: HTMLElement, hasTyping: boolean): boolean {
  if (command.whileTyping) return true;
  if (!HISTORY_COMMANDS.includes(command)) return !keepsKeys(target);
  // Once a field's text is entered, it is the report's history that the user means.
  return target instanceof HTMLInputElement ? !hasTyping || !target.matches(TEXT_ENTRY) : !target.closest(TEXT_ENTRY);
}

/** Fields commit on losing the focus, and what is saved must include that. */
function commitTyping(field: HTMLElement): void {
  field.blur();
  field.focus();
}

import { beforeEach, describe, expect, it } from 'vitest';
import { createLibrary } from '../../model/library.ts';
import {
  beginGesture,
  currentReport,
  documentStore,
  editLibrary,
  editReport,
  hasUnsavedEdits,
  loadLibrary,
  markSaved,
  redo,
  select,
  showReport,
  undo,
} from './document.ts';

const libraryOf = (...names) =>
  createLibrary({
    reports: names.map((name) => ({ name, source: { table: 't' }, groups: [{ name: 'G', by: 'g' }] })),
  });
const state = () => documentStore.getState();
const names = () => state().library.reports.map((report) => report.name);
const append = (text) => (report) => {
  report.name += text;
};

beforeEach(() => loadLibrary(libraryOf('A', 'B')));

describe('history', () => {
  it('undoes and redoes step by step, and stops at both ends', () => {
    editReport('One', append('1'));
    editReport('Two', append('2'));
    const seen = [undo, undo, undo, redo, redo, redo].map((step) => {
      step();
      return names()[0];
    });
    expect(seen).toEqual(['A1', 'A', 'A', 'A1', 'A12', 'A12']);
  });

  it('forgets the future on an edit, but not on one that changes nothing', () => {
    editReport('One', append('1'));
    undo();
    editReport('Nothing', append(''));
    expect(state()).toMatchObject({ past: [], future: [{ label: 'One' }] });
    editReport('Two', append('2'));
    expect(state().future).toEqual([]);
  });

  it('keeps the last 500 steps', () => {
    for (let step = 0; step < 502; step++) editReport('Grow', append('x'));
    while (state().past.length > 0) undo();
    expect(names()[0]).toBe('Axx');
  });

  it('goes back to the report and the selection that an edit removed', () => {
    showReport(1);
    select({ kind: 'group', level: 0 });
    editLibrary('Delete all', (library) => {
      library.reports = [];
    });
    expect(state()).toMatchObject({ reportIndex: 0, selection: { kind: 'report' } });
    undo();
    expect(state()).toMatchObject({ reportIndex: 1, selection: { kind: 'group', level: 0 } });
  });

  it('keeps nothing of an edit that throws', () => {
    const broken = (report) => {
      report.name = 'half';
      throw new Error('broken');
    };
    expect(() => editReport('Broken', broken)).toThrow('broken');
    expect([names(), state().past]).toEqual([['A', 'B'], []]);
  });

  it('counts as saved only at the step that was saved', () => {
    editReport('One', append('1'));
    markSaved(state().library);
    undo();
    expect(hasUnsavedEdits(state())).toBe(true);
    redo();
    expect(hasUnsavedEdits(state())).toBe(false);
  });
});

describe('a gesture', () => {
  let gesture: ReturnType<typeof beginGesture>;
  beforeEach(() => {
    gesture = beginGesture('Drag');
    gesture.update(append('1'));
    gesture.update(append('2'));
  });

  it('makes one step of its last update', () => {
    gesture.commit();
    expect(currentReport(state()).name).toBe('A2');
    expect(state()).toMatchObject({ inGesture: false, past: [{ label: 'Drag' }] });
  });

  it('leaves no trace when cancelled', () => {
    gesture.cancel();
    expect(hasUnsavedEdits(state())).toBe(false);
    expect(state()).toMatchObject({ inGesture: false, past: [] });
  });

  it('ends when another edit starts', () => {
    editReport('Other', append('!'));
    gesture.cancel();
    expect(names()[0]).toBe('A2!');
    expect(state().past.map((step) => step.label)).toEqual(['Drag', 'Other']);
  });

  it('does not follow to another report', () => {
    showReport(1);
    gesture.update(append('3'));
    expect(names()).toEqual(['A2', 'B']);
  });

  it('does not reach into another library', () => {
    loadLibrary(libraryOf('C'));
    gesture.update(append('3'));
    gesture.commit();
    expect([names(), state().past]).toEqual([['C'], []]);
  });
});

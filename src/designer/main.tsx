import '@fontsource-variable/inter';
import './ui/tokens.css';
import './ui/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';
import { documentStore, hasUnsavedEdits } from './state/document.ts';

window.addEventListener('beforeunload', (event) => {
  if (hasUnsavedEdits(documentStore.getState())) event.preventDefault();
});

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

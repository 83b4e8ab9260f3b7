import '@fontsource-variable/inter';
import './ui/tokens.css';
import './ui/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';
import { prepareForOffline } from './frame/offline.ts';
import { followTheme } from './frame/theme.ts';
import { hasUnsavedWork } from './state/json-drafts.ts';

followTheme();
if (import.meta.env.PROD) prepareForOffline();

window.addEventListener('beforeunload', (event) => {
  if (hasUnsavedWork()) event.preventDefault();
});

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

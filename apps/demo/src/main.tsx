import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startI18n } from './i18n.ts';
import { App } from './shell/app.tsx';
import 'formglot/styles.css';
import './page.css';

startI18n().then(() =>
  // index.html has this element.
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);

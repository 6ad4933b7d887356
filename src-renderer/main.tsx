import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import './styles/theme.css';
import './styles/controls.css';
import { createRoot } from 'react-dom/client';
import { listenForKeys } from './commands/keyboard.ts';
import { App } from './shell/App.tsx';
import { connect } from './shell/events.ts';

connect();
listenForKeys();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);

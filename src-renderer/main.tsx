import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import './styles/theme.css';
import './styles/controls.css';
import { createRoot } from 'react-dom/client';
import { listenForKeys } from './commands/keyboard.ts';
import { App } from './shell/App.tsx';
import { connect } from './shell/events.ts';

// Text that is laid out before its font has come is laid out again, and in a system font that must first be found.
void document.fonts.load('13px "Inter Variable"', 'aş');
connect();
listenForKeys();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);

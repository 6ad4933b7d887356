import type { ComponentType } from 'react';
import { createElement, type ReactElement } from 'react';
import { create } from 'zustand';

export const PANELS = ['review', 'search', 'rules', 'words', 'consistency', 'annotators', 'history'] as const;
export type PanelName = (typeof PANELS)[number];
export type PageName = 'text' | 'statistics' | 'models';

interface Layout {
  readonly page: PageName;
  /** The tool under the text. */
  readonly panel?: PanelName;
  /** The tool takes all but a few lines of the text's height. */
  readonly enlarged?: boolean;
  readonly dialog?: ReactElement;
  /** The line that the rule editor should show. A new object asks again. */
  readonly ruleTarget?: {
    readonly file: string;
    readonly line: number;
    readonly column?: number;
    readonly keepFocus?: boolean;
  };
}

export const useLayout = create<Layout>(() => ({ page: 'text' }));

export const TEXT_ID = 'text';

export function focusText(): void {
  document.getElementById(TEXT_ID)?.focus({ preventScroll: true });
}

export const showPage = (page: PageName): void => useLayout.setState({ page });
export const showPanel = (panel: PanelName): void => useLayout.setState({ page: 'text', panel });

export function closePanel(): void {
  useLayout.setState({ panel: undefined, enlarged: undefined });
  focusText();
}

export function togglePanel(name: PanelName): void {
  const { page, panel } = useLayout.getState();
  if (page === 'text' && panel === name) closePanel();
  else showPanel(name);
}

export const toggleEnlarged = (): void => useLayout.setState(({ enlarged }) => ({ enlarged: !enlarged }));

export function revealRule(file: string, line: number, column?: number): void {
  useLayout.setState({ page: 'text', panel: 'rules', ruleTarget: { file, line, column } });
}

let dialogs = 0;

export function showDialog<P extends object>(component: ComponentType<P>, props: P): void {
  useLayout.setState({ dialog: createElement(component, { ...props, key: ++dialogs }) });
}

export const closeDialog = (): void => useLayout.setState({ dialog: undefined });

import { CircleX, FlaskConical, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Diagnostic, ExampleView } from '../../src-main/workbench/api.ts';
import { revealRule } from '../shell/layout.ts';
import { strings } from './strings.ts';

interface Props {
  diagnostics: readonly Diagnostic[];
  examples?: readonly ExampleView[];
}

/** Errors, then failing examples, then warnings. */
export function ProblemsTab({ diagnostics, examples }: Props): ReactElement {
  const t = strings.useT();
  const failed = examples?.filter(({ fault }) => fault !== undefined) ?? [];
  const ofSeverity = (wanted: string): Diagnostic[] => diagnostics.filter(({ severity }) => severity === wanted);
  const rows = [
    ...ofSeverity('error').map((found) => ({ ...found, Icon: CircleX, kind: t('error'), tone: 'bad' })),
    ...failed.map(({ rule, place, fault }) => ({
      ...place,
      message: `${rule}: ${fault}`,
      Icon: FlaskConical,
      kind: t('exampleFails'),
      tone: 'bad',
    })),
    ...ofSeverity('warning').map((found) => ({ ...found, Icon: TriangleAlert, kind: t('warning'), tone: 'warn' })),
  ];
  return (
    <>
      {rows.length === 0 ? (
        <p className="empty">{t('noProblems')}</p>
      ) : (
        <ul className="pane-body" aria-label={t('tab.problems')}>
          {rows.map(({ file, line, column, message, Icon, kind, tone }) => (
            <li key={`${file} ${line} ${column} ${message}`}>
              <button type="button" className="rule-row" onClick={() => revealRule(file, line, column)}>
                <Icon className={tone} role="img" aria-label={kind} />
                <span className="grow">
                  {message} <small className="place">{`${file}:${line}:${column}`}</small>
                </span>
              </button>
            </li>
          ))}
        </ul>
      )}
      {examples && (
        <p className="evidence-foot">
          {t('examplesPass', { passed: examples.length - failed.length, total: examples.length })}
        </p>
      )}
    </>
  );
}

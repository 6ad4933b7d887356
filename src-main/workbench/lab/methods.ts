import { editingMethods } from './editing.ts';
import { fileMethods } from './files.ts';

export const labMethods = { ...editingMethods, ...fileMethods };

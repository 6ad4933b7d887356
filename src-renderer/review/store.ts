import { create } from 'zustand';

export const useReview = create<{ readonly scope: 'all' | 'document' }>(() => ({ scope: 'all' }));

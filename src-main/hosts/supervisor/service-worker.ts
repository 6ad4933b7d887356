import { createService } from '../../workbench/service.ts';
import { answerCalls } from './answer-calls.ts';

answerCalls(createService);

import { defineSignal } from '@temporalio/workflow';

export const MASTER_MENU_WORKFLOW = 'masterMenuWorkflow';

export const masterMenuChanged = defineSignal('masterMenuChanged');

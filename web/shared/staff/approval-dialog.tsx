import { Modal } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { approval } from '../api/approval.js';
import { t } from '../words/translate.js';
import { PinPad } from './pin-pad.js';

interface Question {
  why: string;
  answer: (pin: string | null) => void;
}

/** Appears over whatever the cashier was sending, whenever the server asks for a manager. */
export function ApprovalDialog(): ReactNode {
  const [question, setQuestion] = useState<Question | null>(null);
  useEffect(() => {
    approval.ask = (why) => new Promise((answer) => setQuestion({ why, answer }));
    return () => void (approval.ask = null);
  }, []);
  const answer = (pin: string | null): void => {
    question?.answer(pin);
    setQuestion(null);
  };

  return (
    question && (
      <Modal
        opened
        centered
        size="sm"
        zIndex={400}
        title={question.why}
        closeButtonProps={{ 'aria-label': t('Close'), size: 'xl' }}
        onClose={() => answer(null)}
      >
        <PinPad label={t('Manager’s PIN')} onPin={answer} />
      </Modal>
    )
  );
}

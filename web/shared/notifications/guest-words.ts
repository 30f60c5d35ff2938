import { language } from '../words/words.js';

const en = {
  phone: 'Phone (optional)',
  phoneForCourier: 'Phone, for the courier',
  phoneForTexts: 'Mobile phone',
  textMe: 'Text me about this order',
  textTerms: 'Your carrier’s rates apply. Reply STOP to opt out.',
  notifyMe: 'Notify me on this device',
  stopNotifying: 'Stop notifying me',
  notifying: 'We will notify you, also with this page closed.',
  cannotNotify: 'That did not work. Check that your browser allows notifications from this site.',
  unsubscribe: {
    title: 'E-mails about orders',
    question: 'Stop them for this address? You can still order, and follow each order on its page.',
    stop: 'Stop these e-mails',
    stopped: 'Done. We send no more e-mails about orders to this address.',
    resume: 'Send them again',
    resumed: 'Done. We will e-mail you about your orders again.',
    badLink: 'This link is incomplete. Open it again from the e-mail.',
  },
};

const es: typeof en = {
  phone: 'Teléfono (opcional)',
  phoneForCourier: 'Teléfono, para el repartidor',
  phoneForTexts: 'Teléfono móvil',
  textMe: 'Avisarme por SMS de este pedido',
  textTerms: 'Se aplica la tarifa de tu operador. Responde STOP para darte de baja.',
  notifyMe: 'Avisarme en este dispositivo',
  stopNotifying: 'Dejar de avisarme',
  notifying: 'Te avisaremos, aunque cierres esta página.',
  cannotNotify: 'No ha funcionado. Comprueba que tu navegador permite los avisos de este sitio.',
  unsubscribe: {
    title: 'Correos sobre pedidos',
    question:
      '¿Dejamos de enviarlos a esta dirección? Podrás pedir y seguir cada pedido en su página.',
    stop: 'No recibir más',
    stopped: 'Hecho. No enviaremos más correos sobre pedidos a esta dirección.',
    resume: 'Volver a recibirlos',
    resumed: 'Hecho. Volveremos a escribirte sobre tus pedidos.',
    badLink: 'Este enlace está incompleto. Ábrelo de nuevo desde el correo.',
  },
};

export const say = { en, es }[language];

import type { Language } from '../guests/contact.js';
import type { MilestoneKind } from '../orders/milestones.js';
import type { Template } from './templates.js';

export interface Words {
  /** What a location says until it has written its own. */
  templates: Record<MilestoneKind, Template>;
  when: (time: string, weekday: string | null) => string;
  deliverTo: string;
  openOrder: string;
  decide: string;
  unsubscribe: string;
  stopTexts: string;
  choosePassword: string;
}

const en: Words = {
  templates: {
    placed: {
      subject: 'Order {number} at {restaurant} is placed',
      text: 'Thank you. Expect it {time}.\n\n{items}\n\nTotal: {total}',
      short: '{restaurant}: order {number} is placed. Expect it {time}.',
    },
    delayed: {
      subject: 'Order {number} at {restaurant} is running late',
      text: 'We are sorry: your order is taking longer than we said. Expect it {time}.',
      short: '{restaurant}: sorry, order {number} is late. Expect it {time}.',
    },
    needs_decision: {
      subject: 'Order {number} at {restaurant} needs your decision',
      text: 'We are sorry: we have run out of {missing}.\n\nOpen your order to swap it, drop it or cancel. Otherwise we drop it {deadline}, and you do not pay for it.',
      short: '{restaurant}: part of order {number} has run out. Swap it, or we drop it {deadline}.',
    },
    ready: {
      subject: 'Order {number} at {restaurant} is ready',
      text: 'Your food is ready. Ask for {number}.',
      short: '{restaurant}: order {number} is ready.',
    },
    on_the_way: {
      subject: 'Order {number} from {restaurant} is on its way',
      text: 'Your food has left the kitchen. Expect it {time}.',
      short: '{restaurant}: order {number} is on its way. Expect it {time}.',
    },
    cancelled: {
      subject: 'Order {number} at {restaurant} was cancelled',
      text: '{reason}\n\nYou pay nothing for it. Anything held on or taken from your card goes back to you.',
      short: '{restaurant}: order {number} was cancelled. You pay nothing for it.',
    },
    refunded: {
      subject: 'A refund for order {number} at {restaurant}',
      text: 'We have refunded {amount}. On a card, it can take several days to show.',
      short: '{restaurant}: we have refunded {amount} for order {number}.',
    },
  },
  when: (time, weekday) => `${weekday ? `on ${weekday} ` : ''}at ${time}`,
  deliverTo: 'Delivery to',
  openOrder: 'See your order',
  decide: 'Swap, drop or cancel',
  unsubscribe: 'Stop e-mails about orders',
  stopTexts: 'Reply STOP to opt out.',
  choosePassword: 'Choose a new password',
};

const es: Words = {
  templates: {
    placed: {
      subject: 'Hemos recibido tu pedido {number} en {restaurant}',
      text: 'Gracias. Lo tendrás {time}.\n\n{items}\n\nTotal: {total}',
      short: '{restaurant}: pedido {number} recibido. Hora prevista: {time}.',
    },
    delayed: {
      subject: 'Tu pedido {number} en {restaurant} se retrasa',
      text: 'Lo sentimos: tu pedido tarda más de lo previsto. Lo tendrás {time}.',
      short: '{restaurant}: lo sentimos, el pedido {number} se retrasa. Hora prevista: {time}.',
    },
    needs_decision: {
      subject: 'Tu pedido {number} en {restaurant} necesita una decisión',
      text: 'Lo sentimos: nos hemos quedado sin {missing}.\n\nAbre tu pedido para cambiarlo, quitarlo o cancelar. Si no, lo quitamos {deadline} y no lo pagas.',
      short:
        '{restaurant}: parte del pedido {number} se ha agotado. Elige otra cosa o la quitamos {deadline}.',
    },
    ready: {
      subject: 'Tu pedido {number} en {restaurant} está listo',
      text: 'Tu comida está lista. Pregunta por el {number}.',
      short: '{restaurant}: ya tienes listo el pedido {number}.',
    },
    on_the_way: {
      subject: 'Tu pedido {number} de {restaurant} va en camino',
      text: 'Tu comida ha salido de la cocina. La tendrás {time}.',
      short: '{restaurant}: el pedido {number} va en camino. Hora prevista: {time}.',
    },
    cancelled: {
      subject: 'Tu pedido {number} en {restaurant} se ha cancelado',
      text: '{reason}\n\nNo pagas nada por él. Te devolvemos lo retenido o cobrado en tu tarjeta.',
      short: '{restaurant}: el pedido {number} se ha cancelado. No pagas nada.',
    },
    refunded: {
      subject: 'Reembolso de tu pedido {number} en {restaurant}',
      text: 'Te hemos devuelto {amount}. En una tarjeta puede tardar unos días en aparecer.',
      short: '{restaurant}: te hemos devuelto {amount} del pedido {number}.',
    },
  },
  when: (time, weekday) =>
    `${weekday ? `el ${weekday} ` : ''}a ${time.startsWith('01') ? 'la' : 'las'} ${time}`,
  deliverTo: 'Entrega en',
  openOrder: 'Ver tu pedido',
  decide: 'Cambiar, quitar o cancelar',
  unsubscribe: 'No recibir más correos sobre pedidos',
  stopTexts: 'Responde STOP para darte de baja.',
  choosePassword: 'Elegir una contraseña nueva',
};

export const WORDS: Record<Language, Words> = { en, es };

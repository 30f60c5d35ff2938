import type { ReactNode } from 'react';
import { CartLines } from '../../shared/orders/cart-lines.js';
import { Sheet } from '../../shared/theme/sheet.js';
import { t } from '../../shared/words/translate.js';
import { CheckoutForm, type CheckoutProps } from './checkout-form.js';
import { useFilter } from '../../shared/menu/use-filter.js';

interface Props extends CheckoutProps {
  notices: string[];
  onClose: () => void;
  children: ReactNode;
}

export function CartSheet(props: Props): ReactNode {
  const { menu, cart, checkout, notices, onClose, children } = props;
  const [filter] = useFilter();
  return (
    <Sheet title={t('Your order')} onClose={onClose} isLocked={checkout.isPlacing}>
      {notices.map((notice) => (
        <p key={notice} className="notice">
          {notice}
        </p>
      ))}
      <div className="fields" inert={checkout.isPlacing}>
        <CartLines
          menu={menu}
          lines={cart.basket.lines}
          changes={cart.isCurrent ? cart.review?.changes : []}
          names={cart.names}
          filter={filter}
          onChange={(lines) => cart.change({ lines })}
        />
        {cart.count > 0 && children}
      </div>{' '}
      {cart.count === 0 ? (
        <p className="empty">{t('Nothing here yet. Add a dish from the menu.')}</p>
      ) : (
        <CheckoutForm {...props} />
      )}
    </Sheet>
  );
}

import type { ReactNode } from 'react';
import type { ReceiptText, TextRow } from '../../../domain/orders/receipts/receipt-text.js';

export function Paper({ text }: { text: ReceiptText }): ReactNode {
  return (
    <article className="paper">
      <header>
        <h1 dir="auto">{text.seller}</h1>
        {text.head.map((line, index) => (
          <p key={index} className="small" dir="auto">
            {line}
          </p>
        ))}
        <h2>{text.title}</h2>
        <p className="small">{text.occasion}</p>
        <p className="state" role="status">
          {text.state}
        </p>
        {text.test && <p className="test">{text.test}</p>}
      </header>
      {text.sections.map(({ heading, rows }) => (
        <table key={heading}>
          <caption>{heading}</caption>
          <tbody>
            {rows.map((row, index) => (
              <Row key={index} row={row} />
            ))}
          </tbody>
        </table>
      ))}
      <p className="small">{text.reference}</p>
    </article>
  );
}

function Row({ row }: { row: TextRow }): ReactNode {
  const { quantity, label, details = [], amount, isTotal } = row;
  return (
    <tr className={isTotal ? 'total' : undefined}>
      <th scope="row">
        <div className="what">
          {quantity && <span className="quantity">{quantity}</span>}
          <div>
            <div dir="auto">{label}</div>
            {details.map((detail, index) => (
              <div key={index} className="small" dir="auto">
                {detail}
              </div>
            ))}
          </div>
        </div>
      </th>
      <td>{amount}</td>
    </tr>
  );
}

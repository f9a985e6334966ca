import { toOutgoingReply } from './outgoing-reply';

describe('toOutgoingReply', () => {
  it('starts a paragraph where the direction changes, and keeps formats and blank lines', () => {
    const { markup, text } = toOutgoingReply('<p>Hi,<br><br><b>شكرا<br>لك<br>Sam</b><br>12</p>');
    expect(markup).toBe(
      '<p dir="auto">Hi,</p><p dir="auto"><br><b>شكرا<br>لك</b></p><p dir="auto"><b>Sam</b><br>12</p>',
    );
    expect(text).toBe('Hi,\n\nشكرا\nلك\nSam\n12');
  });
});

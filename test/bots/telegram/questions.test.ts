import { expect, test } from 'vitest';
import { telegramBot } from '../../loopback/bot.ts';
import { groupChat, TelegramUser } from '../../loopback/telegram-user.ts';

test('a question is answered, and each reply goes on from the answer that it replies to', async () => {
  const { telegram } = await telegramBot();
  const ada = new TelegramUser(telegram);
  const drill = await ada.ask('какое сверло под М10');
  expect(drill.text).toContain('Сверло Ø8,5 мм');
  const limits = await ada.ask('M20x2-6g');
  const fine = await ada.ask('а шаг 1?', ada.replyingTo(drill));
  expect(fine.text).toMatch(/^M10×1-6H\/6g\nСверло Ø9 мм/);
  // This answer names no command in its text, so it is found in its buttons.
  expect((await ada.ask('а М12?', ada.replyingTo(fine))).text).toContain('Сверло Ø10,2 мм');
  expect((await ada.ask('18,5', ada.replyingTo(limits))).text).toMatch(/18[.,]500/);
});

test('a number in reply to a question of /build answers it', async () => {
  const { telegram } = await telegramBot();
  const ada = new TelegramUser(telegram);
  const pitches = await ada.ask('40', ada.replyingTo(await ada.ask('/build Tr')));
  expect(pitches.text).toMatch(/d = 40[\s\S]*Which pitch/);
});

test('a group is answered through /ask and a mention, and a reply goes on there too', async () => {
  const { telegram } = await telegramBot();
  const ada = new TelegramUser(telegram, 'en', groupChat(telegram));
  const drill = await ada.ask('/ask what drill for M8');
  expect(drill.text).toContain('Drill Ø6.8 mm');
  expect((await ada.ask('@threadfit_bot what does 6g mean')).text).toContain('external thread');
  expect((await ada.ask('and M10', ada.replyingTo(drill))).text).toContain('Drill Ø8.5 mm');
});

test('a question and a term are answered inline', async () => {
  const ada = new TelegramUser((await telegramBot()).telegram, 'ru');
  const firstOf = async (query) => (await ada.query(query)).results[0].description;
  expect(await firstOf('какое сверло под М8')).toBe('Сверло Ø6,8 мм');
  expect(await firstOf('что значит 6g')).toContain('наружной резьбы');
});

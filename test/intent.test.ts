import { expect, test } from 'vitest';
import { asksSomething } from '../src/intent.ts';

test.each([
  '/help',
  '/fti M8',
  'M8',
  'а теперь м10х1',
  'болт M20x2-6q не лезет',
  'M20x2 - 6q',
  'M21.3',
  'Tr40x',
  '20x1.5',
  '1/2',
  'ACME 1/2-10',
  'а как этим пользоваться?',
  'What is a pitch diameter? Thanks',
])('“%s” asks something', (text) => {
  expect(asksSomething(text)).toBe(true);
});

test.each([
  'спасибо',
  'thanks, 100% right',
  '👍',
  '+1',
  'ок, 10 из 10',
  'Коллеги, до 12 марта сдаём лабораторную 3, проверяйте себя через бота, ауд. 305',
  'Группа ИУ7-21, контрольная к 8 марта, с 9 до 11',
  'Use the bot for homework 2, due 15.03 at 10:30',
  'The tasks are at https://example.org/course?page=two',
  'слово '.repeat(1000),
])('“%s” asks nothing', (text) => {
  expect(asksSomething(text)).toBe(false);
});

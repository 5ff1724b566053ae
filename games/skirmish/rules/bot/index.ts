import type { CommandJson, Random, View } from 'tilewright/engine';
import type { Skirmish } from '../pieces.js';
import { runArmy } from './army.js';
import { runBuilding } from './building.js';
import { runEconomy } from './economy.js';
import { Survey } from './survey.js';

/** In this order they get to spend. */
export function bot(view: View<Skirmish>, random: Random): CommandJson[] {
  const survey = new Survey(view, random);
  runEconomy(survey);
  runBuilding(survey);
  runArmy(survey);
  return survey.commands;
}

import type { ComponentType } from "react";
import type { Values } from "../../content/lessons/types";
import { late } from "../common/late";

export interface OwnStageProps {
  /** Within its lesson, from 0. */
  card: number;
  values: Values;
  /** False until the card's prediction has been answered. */
  revealed: boolean;
  /** Adds what the stage has measured to the values, for the card's reading and its task. */
  report(values: Values): void;
}

/** What stands in the place of a card's pictures, by the card's `stage`. */
export const OWN_STAGES: Record<string, ComponentType<OwnStageProps> | undefined> = {
  restoration: late(() => import("../realSize/LessonStage")),
};

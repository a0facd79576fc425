import { mean } from 'd3-array';

/** The volatility per period that one window predicts for its portfolio, in three ways. */
export interface Prediction {
  model: number;
  historical: number;
  /** Absent where the window allows no held-out study. */
  heldOut?: number;
}

export const PREDICTION_NAMES: Record<keyof Prediction, string> = {
  heldOut: 'Held-out',
  historical: 'Historical',
  model: "The model's",
};

function rootMeanSquare(values: (number | undefined)[]): number | undefined {
  const meanSquare = mean(values, (value) => (value === undefined ? undefined : value ** 2));
  return meanSquare === undefined ? undefined : Math.sqrt(meanSquare);
}

/** Each way's root mean square over the windows, since it is variances that average. */
export function overallPrediction(predictions: Prediction[]): Partial<Prediction> {
  return {
    heldOut: rootMeanSquare(predictions.map((one) => one.heldOut)),
    historical: rootMeanSquare(predictions.map((one) => one.historical)),
    model: rootMeanSquare(predictions.map((one) => one.model)),
  };
}

export interface CheckedPrediction {
  name: string;
  predicted: number;
  /** Realised over predicted. */
  ratio: number;
}

/** The predictions that could be made, beside the volatility that followed. */
export function checkedPredictions(predicted: Partial<Prediction>, realised: number): CheckedPrediction[] {
  return Object.entries(PREDICTION_NAMES).flatMap(([way, name]) => {
    const value = predicted[way as keyof Prediction];
    return value ? [{ name, predicted: value, ratio: realised / value }] : [];
  });
}

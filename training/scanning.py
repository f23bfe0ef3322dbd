"""Print a comb's frame around the ink, and spoil both as copiers and phones do."""

import random
from random import gauss, uniform

import cv2
import numpy as np
from PIL import Image
from writing import CELLS, FINE, SIZE

from grader.submissions.scans.characters import MARGIN
from grader.submissions.scans.pixels import PER_MM
from grader.typeset.sheet_geometry import CELL_HEIGHT, CELL_WIDTH

BAYER = (np.array([[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]], np.float32) + 0.5) / 16
NOISE = np.random.default_rng(0).standard_normal((1024, 2048), np.float32)


def _noise(shape: tuple[int, ...]) -> np.ndarray:
    """A window on noise made once, because fresh noise would take most of the time."""
    top, left = random.randrange(800), random.randrange(1000)
    return NOISE[top : top + shape[0], left : left + shape[1]]


def _patches(size: int) -> np.ndarray:
    return cv2.resize(_noise((SIZE[0] // size + 2, SIZE[1] // size + 2)), SIZE[::-1])


def _frame() -> np.ndarray:
    frame = np.zeros(SIZE, np.uint8)
    left, top, tilt, stretch = MARGIN + gauss(0, 0.13), MARGIN + gauss(0, 0.13), gauss(0, 0.02), gauss(0, 0.015)
    tops = np.array([(left + i * CELL_WIDTH + (i - 5) * stretch, top + (i - 5) * tilt) for i in range(CELLS + 1)])
    bottoms = tops + np.array([0, CELL_HEIGHT])
    lines = [np.rint(line * FINE).astype(np.int32) for line in [tops, bottoms, *np.stack([tops, bottoms], 1)]]
    cv2.polylines(frame, lines, False, 255)
    width = random.choice([1, 2, 2, 2, 3, 3, 4])
    frame = cv2.dilate(frame, np.ones((width, width), np.uint8))
    if random.random() < 0.25:  # Print above, below or beside the comb.
        for place in [(random.randrange(SIZE[1]), 8), (random.randrange(SIZE[1]), SIZE[0] + 16), (SIZE[1] - 9, 85)]:
            cv2.putText(frame, "N/mm 2a", place, cv2.FONT_HERSHEY_SIMPLEX, 1, 255, 2)
    darkness = random.choices([0, uniform(0.2, 0.65), uniform(0.65, 1)], [5, 70, 25])[0]
    printed = frame.astype(np.float32) * (darkness / 255)
    return printed * (_patches(5) > uniform(-1, 0.5)) if random.random() < 0.1 else printed


def _black_and_white(ink: np.ndarray, darkness: float) -> np.ndarray:
    match random.choices(["threshold", "diffused", "ordered"], [6, 3, 1])[0]:
        case "threshold":
            level = uniform(0.25, 0.62) * min(darkness, float(ink.max()) + 0.1)
            return (ink > max(level, 0.14)).astype(np.float32)
        case "diffused":
            return np.asarray(Image.fromarray(cv2.convertScaleAbs(ink.clip(0), alpha=255)).convert("1"), np.float32)
        case _:
            return (ink > np.tile(BAYER, (40, 240))[: ink.shape[0], : ink.shape[1]]).astype(np.float32)


def scanned(writing: np.ndarray) -> np.ndarray:
    """The strip as the reader gets it, from 0 for paper to 255 for black."""
    darkness = random.triangular(0.28, 1.15, 0.9)
    pressure = darkness * (1 + _patches(random.choice([3, 10, 25])) * uniform(0, 0.2))
    ink = np.maximum(writing * pressure.clip(0, 1) / 255, _frame())
    if random.random() < 0.25:  # Dust.
        for _ in range(random.randint(1, 25)):
            y, x, size = random.randrange(SIZE[0]), random.randrange(SIZE[1]), random.choice([1, 1, 2, 2, 3])
            ink[y : y + size, x : x + size] = uniform(0.3, 1)
    if random.random() < 0.08:  # Writing on the back shows through.
        ink = np.maximum(
            ink, cv2.blur(writing[::-1, ::-1], (7, 7)).astype(np.float32) * (darkness * uniform(0, 0.0006))
        )
    two_tones = random.random() < 0.3
    scale = (random.choice([6, 8, 8, 12]) if two_tones else random.choice([4.3, 5, 5, 6, 8])) / FINE
    ink = cv2.GaussianBlur(ink, (0, 0), uniform(0.5, 1.1) if two_tones else random.triangular(0.6, 2.8, 0.8))
    ink = cv2.resize(ink, None, fx=scale, fy=scale)
    ink += _noise(ink.shape) * (random.triangular(0, 0.07, 0) * darkness) + uniform(-0.04, 0.04)
    if two_tones:
        ink = _black_and_white(ink, darkness)
    elif random.random() < 0.2:  # Phones sharpen.
        ink = 2 * ink - cv2.GaussianBlur(ink, (0, 0), 1.2)
    grey = cv2.convertScaleAbs(ink.clip(0), alpha=255 * (1 if two_tones else uniform(0.85, 1.4)))
    if not two_tones and random.random() < 0.6:
        grey = cv2.imdecode(cv2.imencode(".jpg", grey, [cv2.IMWRITE_JPEG_QUALITY, random.randint(30, 90)])[1], 0)
    size = (SIZE[1] * PER_MM // FINE, SIZE[0] * PER_MM // FINE)
    return cv2.resize(grey, size, interpolation=random.choice([cv2.INTER_AREA, cv2.INTER_LINEAR]))

"""The peer of `auscult bench features`: librosa's default MFCC in NumPy and SciPy."""

import numpy as np
import scipy.fft
import scipy.signal
import soundfile

LINEAR_HZ_PER_MEL, LOG_STEP = 200 / 3, np.log(6.4) / 27


def mel_filters(rate: int, n_fft: int, n_mels: int) -> np.ndarray:
    nyquist = rate / 2
    top = 15 + np.log(nyquist / 1000) / LOG_STEP if nyquist > 1000 else nyquist / LINEAR_HZ_PER_MEL
    mels = np.linspace(0, top, n_mels + 2)
    edges = np.where(mels < 15, mels * LINEAR_HZ_PER_MEL, 1000 * np.exp(LOG_STEP * (mels - 15)))
    bins = np.linspace(0, nyquist, n_fft // 2 + 1)
    triples = zip(edges, edges[1:], edges[2:])
    return np.array([np.interp(bins, (a, b, c), (0, 2 / (c - a), 0)) for a, b, c in triples], "f")


def load(path: str, rate: int) -> np.ndarray:
    samples, own_rate = soundfile.read(path, dtype="float32")
    if samples.ndim > 1:
        samples = samples.mean(axis=1)
    return samples if own_rate == rate else scipy.signal.resample_poly(samples, rate, own_rate)


def mfcc(samples: np.ndarray, window: np.ndarray, hop: int, filters: np.ndarray, count: int) -> np.ndarray:
    padded = np.pad(samples, len(window) // 2)
    frames = np.lib.stride_tricks.sliding_window_view(padded, len(window))[::hop]
    power = np.abs(scipy.fft.rfft(frames * window)) ** 2
    decibels = 10 * np.log10(np.maximum(power @ filters.T, 1e-10))
    return scipy.fft.dct(np.maximum(decibels, decibels.max() - 80), norm="ortho")[:, :count].T

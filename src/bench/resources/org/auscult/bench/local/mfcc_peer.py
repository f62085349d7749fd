"""Times another program's MFCC for `auscult bench features`. Arguments: the program, then the audio files.

The program defines load(path, rate), mel_filters(rate, n_fft, n_mels) and mfcc(samples, window, hop, filters, count).
"""

import json
import runpy
import sys
import time

import scipy.signal

RATE, FFT, HOP, BANDS, COEFFICIENTS = 22050, 2048, 512, 128, 40

peer = runpy.run_path(sys.argv[1])
window = scipy.signal.get_window("hann", FFT).astype("f")
filters = peer["mel_filters"](RATE, FFT, BANDS)


def features():
    return [peer["mfcc"](peer["load"](path, RATE), window, HOP, filters, COEFFICIENTS) for path in sys.argv[2:]]


for question in sys.stdin:
    if question.strip() == "values":
        print(json.dumps([values.ravel().tolist() for values in features()]))
    else:
        start = time.thread_time()
        features()
        print(time.thread_time() - start)

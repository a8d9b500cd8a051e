FROM python:3.14-slim-bookworm
RUN pip install --no-cache-dir uv

WORKDIR /app
ENV UV_COMPILE_BYTECODE=1 UV_NO_CACHE=1 PATH=/app/.venv/bin:$PATH MOTIONREF_HOME=/data
COPY pyproject.toml uv.lock .python-version README.md ./
RUN uv sync --frozen --no-dev --all-extras --no-install-project
COPY motionref motionref
RUN uv sync --frozen --no-dev --all-extras --no-editable

RUN useradd --create-home motionref && install -d -o motionref /data
USER motionref
VOLUME /data
ENTRYPOINT ["motionref"]
CMD ["serve", "--host", "0.0.0.0"]
